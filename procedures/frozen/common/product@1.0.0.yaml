id: common/product
version: 1.0.0
title: Группа продукта по Р 50.2.076-2010

inputs:
  product:
    title: Продукт
    one_of: {crude: нефть, fuel: топливо, lubricant: смазочное масло}
    note: У топлива K0, K1 и K2 в каждом цикле берутся по подгруппе текущего приближения ρ15.
