inputs: {}
