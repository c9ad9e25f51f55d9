# Uses every construct of the formula language, also those that no built-in procedure needs.
id: language
version: 1.0.0
document: Test
inputs:
  k: {}
  reading: {}
  word: {type: text}
  missing: {optional: true}
  day: {type: date}
  runs:
    exclude: out
    columns: {point: {type: integer}, x: {}, out: {type: boolean, default: false}}
levels: {points: {group: runs, by: point}, spans: {neighbours: points}}
tables:
  by_word: {match: exact, columns: [a, b], rows: {steel: [1, 2], Steel: [3, 4], "st*": [5, 6]}, otherwise: absent}
  by_number: {match: exact, rows: {1: 10, 3: 30}, otherwise: key * 100}
  smooth: {match: interpolate, rows: {2: 20, 4: 50, 8: 10}, below: nearest, above: absent}
  bands: {match: range, rows: [[2, 4, 7], [4, 8, 9]], below: key - 1, above: nearest}
steps:
  - signs: {formula: -k^2 + (-k)^2 - (k - 1) / (2 * k) + 2^(-k), clause: "1"}
    functions_used: {formula: 'floor(0.29 * 100) + round(k / 7, 2) + ln(k) * exp(1) + pi() + student(0.95, 4)', clause: "1"}
    case: {formula: by_word.b(word), clause: "1"}
    quoted: {formula: 'if(word != "steel", "it''s =1+1", "plain")', clause: "1"}
    lazy: {formula: given(missing) && missing > 1 || k > 1, clause: "1"}
    lost: {formula: missing + 1, clause: "1"}
    of_none: {formula: 'max(x, where(x > 1000))', clause: "1"}
    same_day: {formula: 'max(day, day)', clause: "1"}
    error: {formula: (reading - 12) / 16 * 100, clause: "1"}
  - each: runs
    looked_up: {formula: by_number(x) + bands(x), clause: "2"}
    between: {formula: smooth(x), clause: "2"}
    rank: {formula: 'count(runs, where(x < this(x))) + row(points)', clause: "2"}
  - each: points
    spread: {formula: stdev(x), clause: "3"}
    centre: {formula: 'mean(x * k, where(x != 6))', clause: "3"}
    squares: {formula: sum((x - mean(x))^2), clause: "3"}
    farthest: {formula: 'at_max(rank, x) - at_min(rank, x, where(x >= 3))', clause: "3"}
    mixed: {formula: any(x > 5) && not(all(x > 5)), clause: "3"}
  - each: spans
    rise: {formula: second(centre) - first(centre) + min(x), clause: "4"}
checks: [{id: error, value: error, within: 0.1}]
