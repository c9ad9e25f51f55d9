id: dropped
version: 1.0.0
extends: base
override:
  steps:
    y: {formula: x}
tables:
  table: {match: exact, otherwise: error, rows: {1: 2}}
