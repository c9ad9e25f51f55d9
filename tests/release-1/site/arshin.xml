<?xml version="1.0" encoding="UTF-8"?>
<application xmlns="urn://fgis-arshin.gost.ru/module-verifications/import/2020-06-19">
  <result>
    <miInfo>
      <singleMI>
        <mitypeNumber>00000-00</mitypeNumber>
        <manufactureNum>0001</manufactureNum>
        <modification>нет модификации</modification>
      </singleMI>
    </miInfo>
    <signCipher>АБ</signCipher>
    <vrfDate>2026-06-15</vrfDate>
    <validDate>2027-06-14</validDate>
    <type>2</type>
    <calibration>false</calibration>
    <applicable>
      <stickerNum>00000000001</stickerNum>
      <signPass>false</signPass>
      <signMi>true</signMi>
    </applicable>
    <docTitle>МП 1744-14-2025</docTitle>
    <means>
      <mieta>
        <number>00000.00.1Р.00000001</number>
      </mieta>
      <mis>
        <mi>
          <typeNum>00000-01</typeNum>
          <manufactureNum>0107</manufactureNum>
        </mi>
      </mis>
    </means>
    <conditions>
      <temperature>18,5 °C</temperature>
      <pressure>100,4 кПа</pressure>
      <hymidity>55 %</hymidity>
    </conditions>
    <additional_info>Диапазон измерений расхода от 10 до 115 т/ч</additional_info>
  </result>
  <result>
    <miInfo>
      <singleMI>
        <mitypeNumber>00000-00</mitypeNumber>
        <manufactureNum>0001</manufactureNum>
        <modification>нет модификации</modification>
      </singleMI>
    </miInfo>
    <signCipher>АБ</signCipher>
    <vrfDate>2026-06-15</vrfDate>
    <validDate>2027-06-14</validDate>
    <type>2</type>
    <calibration>false</calibration>
    <applicable>
      <stickerNum>00000000001</stickerNum>
      <signPass>false</signPass>
      <signMi>true</signMi>
    </applicable>
    <docTitle>МП 1744-14-2025</docTitle>
    <means>
      <mieta>
        <number>00000.00.1Р.00000001</number>
      </mieta>
      <mis>
        <mi>
          <typeNum>00000-01</typeNum>
          <manufactureNum>0107</manufactureNum>
        </mi>
      </mis>
    </means>
    <conditions>
      <temperature>18,5 °C</temperature>
      <pressure>100,4 кПа</pressure>
      <hymidity>55 %</hymidity>
    </conditions>
    <additional_info>Диапазон измерений расхода от 10 до 115 т/ч</additional_info>
  </result>
</application>
