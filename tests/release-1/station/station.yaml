listen: 127.0.0.1:0
utc_offset: +05:00
procedures: [own]
systems:
  sikn: {title: СИКН № 7, meter: mass, product: fuel, lines: [1, 2], line_files: {1: line-1.yaml}}
