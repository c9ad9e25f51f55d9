id: site/old-system
version: 1.0.0
extends: mp-1744/system@1.0.0
