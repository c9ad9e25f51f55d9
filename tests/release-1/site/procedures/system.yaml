id: site/system
version: 1.0.0
extends: mp-1744/system
override:
  inputs: {proving: {procedure: site/bare}}
  checks: {channel_error: {at_most: channel_limit, advice: Повторите поверку канала.}}
