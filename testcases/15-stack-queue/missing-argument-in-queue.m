queue
push
