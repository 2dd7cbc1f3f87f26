# shellcheck shell=bash
# Starts private copies of Docker and Slurm for the tests, and stops them when the shell exits.

services=$(mktemp -d)
service_pids=()

stop_services() {
  if ((${#service_pids[@]})); then
    kill "${service_pids[@]}" 2>/dev/null || true
    wait "${service_pids[@]}" 2>/dev/null || true
  fi
  umount "$services/docker-exec/netns/default" 2>/dev/null || true
  rm -rf "$services" 2>/dev/null || true
}
trap stop_services EXIT

# Usage: await LOG COMMAND...
await() {
  local log=$1
  shift
  for _ in {1..60}; do
    "$@" >/dev/null 2>&1 && return
    sleep 1
  done
  tail -n 20 "$log" >&2
  return 1
}

# The image is made of this machine's own compiler, so no registry is needed.
import_image() {
  local root=$services/image programs
  mkdir -p "$root"/usr/{bin,lib,lib64} "$root/tmp"
  ln -s usr/bin usr/lib usr/lib64 "$root"
  programs=(/usr/bin/{sh,gcc,cc,as,ld,nm,addr2line,objdump,make,mkdir,dirname,getconf} "$(gcc -print-prog-name=cc1)")
  {
    printf '%s\n' "${programs[@]}" "$(dirname "$(gcc -print-libgcc-file-name)")"/{collect2,*.o,libgcc*,liblto*,include/*.h}
    ldd "${programs[@]}" | grep -o '[[:space:]]/[^ ]*' | tr -d ' \t'
    dpkg -L libc6 libc6-dev linux-libc-dev libgcc-s1 | grep -vE '^/usr/share|gconv'
  } | sort -u | while read -r file; do
    if [[ -f $file ]]; then printf '%s\n' "$file"; fi
  done | tar -chf - -T - 2>/dev/null | tar -xf - --keep-directory-symlink --skip-old-files -C "$root"
  tar -cf - -C "$root" . | docker import - "$MONTY_TEST_IMAGE" >/dev/null
}

start_docker() {
  export DOCKER_HOST=unix://$services/docker.sock TESTCONTAINERS_HOST_OVERRIDE=localhost
  export MONTY_TEST_IMAGE=monty-test-gcc:local
  dockerd --host "$DOCKER_HOST" --data-root "$services/docker" --exec-root "$services/docker-exec" \
    --pidfile "$services/docker.pid" --bridge=none --iptables=false --ip6tables=false \
    --ip-forward=false --ip-masq=false >"$services/docker.log" 2>&1 &
  service_pids+=($!)
  await "$services/docker.log" docker info
  import_image
}

slurm_is_idle() {
  [[ $(sinfo --noheader --Node --states=idle | wc -l) -eq 2 ]]
}

start_slurm() {
  export SLURM_CONF=$services/slurm.conf
  mkdir -p "$services"/slurm/{state,one,two}
  cat >"$SLURM_CONF" <<CONF
ClusterName=monty
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=26817
SlurmUser=root
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
StateSaveLocation=$services/slurm/state
SlurmctldPidFile=$services/slurm/controller.pid
SlurmdSpoolDir=$services/slurm/%n
SlurmdPidFile=$services/slurm/%n.pid
ReturnToService=2
NodeName=one NodeHostname=localhost NodeAddr=127.0.0.1 Port=26818 CPUs=1
NodeName=two NodeHostname=localhost NodeAddr=127.0.0.1 Port=26819 CPUs=1
PartitionName=all Nodes=one,two Default=YES
CONF
  slurmctld -D >>"$services/slurm.log" 2>&1 &
  service_pids+=($!)
  for node in one two; do
    slurmd -D -N "$node" >>"$services/slurm.log" 2>&1 &
    service_pids+=($!)
  done
  await "$services/slurm.log" slurm_is_idle
}
