// Stands in for Jenkins: runs a declarative pipeline's blocks in order, and passes each `sh` to
// the `shell` binding with the variables that Jenkins would set.
params = [:]
scm = null
def variables = [:]
def skipping = false
def stashes = []

['pipeline', 'parameters', 'stages', 'script', 'node', 'post', 'always', 'when'].each { block ->
  binding[block] = { body -> body() }
}
any = null
agent = { Object[] ignored -> }
checkout = { Object[] ignored -> }
string = { spec -> variables[spec.name] = params[spec.name] = given.getOrDefault(spec.name, spec.defaultValue) }
stage = { name, body -> skipping = false; body() }
expression = { test -> skipping = !test() }
steps = { body -> if (!skipping) body() }
parallel = { branches -> branches.each { name, body -> body() } }
withEnv = { pairs, body -> pairs.each { variables[it.split('=')[0]] = it.split('=')[1] }; body() }
stash = { spec -> stashes << spec.name }
unstash = { name -> assert name in stashes }
junit = { spec -> published << spec.testResults }
publishHTML = { spec -> published << spec.target.reportDir << spec.target.includes }
sh = { command ->
  assert command instanceof String : 'a script must not be interpolated by Groovy'
  shell.accept(command, variables)
}
