-- What the first release stored, for either database. It is never edited.
INSERT INTO poverka_migrations VALUES (1, 1797871509);
INSERT INTO markers VALUES (1, 1, 0, 1797871509, 'demo', '', 'demo', '{"name":"demo"}');
INSERT INTO users VALUES (1, 1, 0, 1747789200, 'метролог', 'первая строка
вторая', 'смена1', '{"login":"смена1","full_name":"Оператор","role":"operator","password_hash":"$hash"}');
INSERT INTO records VALUES (1, 1, 0, 1747789200, 'метролог', 'первая строка
вторая', 'ИВК-1', 'two_hour', 1747681200, 1747688400, 1, '{"device":"ИВК-1","kind":"two_hour","span":{"start":"2025-05-20T00:00:00+05:00","end":"2025-05-20T02:00:00+05:00"},"line":1,"origin":"device","flags":[],"values":{"mass":240.0}}');
INSERT INTO records VALUES (1, 2, 0, 1747789200, 'метролог', 'первая строка
вторая', 'ИВК-1', 'two_hour', 1747681200, 1747688400, 1, '{"device":"ИВК-1","kind":"two_hour","span":{"start":"2025-05-20T00:00:00+05:00","end":"2025-05-20T02:00:00+05:00"},"line":1,"origin":"device","flags":["counter_reset","bad_value","totals_disagree","irregular_period"],"values":{"mass":0.14285714285714285,"mass_start":0.2857142857142857,"mass_end":0.42857142857142855,"volume":0.5714285714285714,"volume_start":0.7142857142857143,"volume_end":0.8571428571428571,"standard_volume":1.0,"standard_volume_start":1.1428571428571428,"standard_volume_end":1.2857142857142858,"volume_15":1.4285714285714286,"volume_20":1.5714285714285714,"device_net_mass":1.7142857142857142,"device_ballast":1.8571428571428572,"mass_flow":2.0,"volume_flow":2.142857142857143,"temperature":2.2857142857142856,"pressure":2.4285714285714284,"density":2.5714285714285716,"density_15":2.7142857142857144,"density_20":2.857142857142857,"water_volume":3.0,"water_mass":3.142857142857143,"viscosity":3.2857142857142856,"bik_density":3.4285714285714284,"bik_temperature":3.5714285714285716,"bik_pressure":3.7142857142857144,"bik_flow":3.857142857142857}}');
INSERT INTO records VALUES (2, 1, 0, 1747789200, 'метролог', 'первая строка
вторая', 'ИВК-1', 'two_hour', 1747681200, 1747688400, 2, '{"device":"ИВК-1","kind":"two_hour","span":{"start":"2025-05-20T00:00:00+05:00","end":"2025-05-20T02:00:00+05:00"},"line":2,"origin":"device","flags":[],"values":{"mass":100.0}}');
INSERT INTO records VALUES (2, 2, 1, 1747789200, 'метролог', 'первая строка
вторая', 'ИВК-1', 'two_hour', 1747681200, 1747688400, 2, '{"device":"ИВК-1","kind":"two_hour","span":{"start":"2025-05-20T00:00:00+05:00","end":"2025-05-20T02:00:00+05:00"},"line":2,"origin":"device","flags":[],"values":{"mass":100.0}}');
INSERT INTO calculations VALUES (1, 1, 0, 1747789200, 'метролог', 'первая строка
вторая', 'proving', 1747692000, NULL, NULL, NULL, NULL, NULL, '6128', NULL, NULL, '{"kind":"proving","time":"2025-05-20T03:00:00+05:00","end":null,"key":null,"number":null,"device":null,"period":null,"line":null,"meter":"6128","procedure":null,"verdict":null,"factor":72000.125,"summary":null}', '{"card":{"kind":"proving","time":"2025-05-20T03:00:00+05:00","end":null,"key":null,"number":null,"device":null,"period":null,"line":null,"meter":"6128","procedure":null,"verdict":null,"factor":72000.125,"summary":null},"result":{"format":1,"values":{"delta":0.30000000000000004},"job":{"inputs":{"z":1,"a":"ё"}}},"details":{"typed":"0,30"}}');
INSERT INTO gaps VALUES (1, 1, 0, 1747789200, 'метролог', 'первая строка
вторая', 'ИВК-1', 'day', 1747508400, 1747681200, '{"device":"ИВК-1","kind":"day","span":{"start":"2025-05-18T00:00:00+05:00","end":"2025-05-20T00:00:00+05:00"}}');
INSERT INTO events VALUES (1, 1, 0, 1747789200, 'метролог', 'первая строка
вторая', 'ИВК-1', 1747684800, '{"device":"ИВК-1","time":"2025-05-20T01:00:00+05:00","severity":"error","code":"device_silent","text":{"en":"no reply","ru":"нет ответа"}}');
