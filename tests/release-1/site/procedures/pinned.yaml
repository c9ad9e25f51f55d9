id: site/pinned
version: 1.0.0
extends: mp-1744/channel@1.0.0
override:
  steps: {delta_zero: {formula: ZS / Q_min * 100}}
