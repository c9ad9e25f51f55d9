id: broken
version: 1.0.0
document: Test
judged_when: !given(x)
