format: 1
profile: ESMC board on Modbus
extends: esmc
protocol: modbus
