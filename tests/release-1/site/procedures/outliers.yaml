id: site/outliers
version: 1.0.0
extends: mp-2602/channel
use: [common/grubbs, common/student, site/deviation]
