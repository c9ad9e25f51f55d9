id: common/type-description
version: 1.0.0
title: Идентификационные данные ПО, которые берут из описания типа, а не из методики
use: [common/system]

inputs:
  software:
    columns:
      expected_version: {title: Версия по описанию типа, type: text, optional: true}
      expected_checksum:
        title: Идентификатор по описанию типа
        type: text
        uppercase: true
        when: not(given(expected_version))
