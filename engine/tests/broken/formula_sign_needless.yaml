id: broken
version: 1.0.0
document: D
steps:
  - limit: {formula: 0.015 %}
