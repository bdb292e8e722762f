package dev.cellrig.drivers.modbus;

import com.ghgande.j2mod.modbus.Modbus;
import com.ghgande.j2mod.modbus.msg.WriteSingleRegisterRequest;
import com.ghgande.j2mod.modbus.procimg.Register;

/** FC05 with any value. j2mod's own sends only on and off, but FC06 has the same layout. */
final class RawCoilRequest extends WriteSingleRegisterRequest {
  RawCoilRequest(int address, Register value) {
    super(address, value);
    setFunctionCode(Modbus.WRITE_COIL);
  }
}
