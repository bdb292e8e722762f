package dev.cellrig.drivers.link;

import dev.cellrig.drivers.link.Address.Form;

/** Each protocol on each kind of wire that carries it. */
public enum Transport {
  MODBUS_TCP(Form.MODBUS_TCP, Dialect.MODBUS_TCP),
  RTU_TCP(Form.RTU_TCP, Dialect.RTU),
  RTU_SERIAL(Form.RTU, Dialect.RTU),
  TEXT_TCP(Form.TCP, Dialect.TEXT),
  TEXT_SERIAL(Form.SERIAL, Dialect.TEXT),
  KORAD_SERIAL(Form.SERIAL, Dialect.KORAD),
  FRAMES_TCP(Form.TCP, Dialect.FRAMES),
  FRAMES_SERIAL(Form.SERIAL, Dialect.FRAMES);

  final Form form;
  public final Dialect dialect;

  Transport(Form form, Dialect dialect) {
    this.form = form;
    this.dialect = dialect;
  }

  boolean acknowledges() {
    return dialect != Dialect.TEXT && dialect != Dialect.KORAD;
  }
}
