Creator "make.py"
Version 1
graph
[
  directed 0
  node
  [
    id 0
    name "d"
  ]
  node
  [
    id 1
    name "c"
  ]
  node
  [
    id 2
    name "b"
  ]
  node
  [
    id 3
    name "a"
  ]
  edge
  [
    source 1
    target 0
    weight 3
  ]
  edge
  [
    source 2
    target 1
    weight 2
  ]
  edge
  [
    source 3
    target 2
    weight 1
  ]
]
