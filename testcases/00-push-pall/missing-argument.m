push
