package dev.cellrig.drivers.link;

import static dev.cellrig.drivers.link.LinkException.Kind.UNREACHABLE;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;

/** Opens serial ports, and says why one will not open. */
final class SerialPorts {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final String MISSING = "the port is missing; is the adapter plugged in?";
  private static final String IN_USE = "it is in use by another program";
  private static final String DENIED =
      "permission denied; join the group that owns the port, often dialout";

  private SerialPorts() {}

  static Wire open(Address address) throws LinkException {
    File path = new File(address.place());
    // For a missing path, jSerialComm would open whatever has the same name in /dev.
    if (!WINDOWS && path.isAbsolute() && !path.exists()) {
      throw failure(address, MISSING);
    }
    SerialPort port;
    try {
      port = SerialPort.getCommPort(address.place());
      ExitDelay.install();
    } catch (SerialPortInvalidPortException e) {
      throw failure(address, MISSING);
    } catch (LinkageError e) {
      throw failure(address, "the serial library did not load: " + e);
    }
    configure(port, address);
    if (!port.openPort(0)) {
      int code = port.getLastErrorCode();
      // jSerialComm gives "no such file" for a port that this program has open already.
      boolean ours = code == 2 && !WINDOWS && new File(port.getSystemPortPath()).exists();
      throw failure(address, ours ? IN_USE + ", or under another name by this one" : cause(code));
    }
    return new SerialWire(address, port);
  }

  private static void configure(SerialPort port, Address address) {
    // A pseudo-terminal has no parity, and Linux refuses to open it a second time with one.
    String framing = port.getSystemPortPath().startsWith("/dev/pts/") ? "8N1" : address.framing();
    port.setComPortParameters(
        address.baud(),
        framing.charAt(0) - '0',
        framing.charAt(2) == '2' ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
        switch (framing.charAt(1)) {
          case 'E' -> SerialPort.EVEN_PARITY;
          case 'O' -> SerialPort.ODD_PARITY;
          default -> SerialPort.NO_PARITY;
        });
    port.setFlowControl(
        switch (address.flow()) {
          case NONE -> SerialPort.FLOW_CONTROL_DISABLED;
          case XONXOFF ->
              SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED
                  | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
          case RTSCTS -> SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
        });
    port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
  }

  /** The code is errno, or the system error code on Windows. */
  static String cause(int code) {
    if (WINDOWS) {
      return switch (code) {
        case 2, 3 -> MISSING;
        case 5, 32 -> IN_USE;
        default -> "system error " + code;
      };
    }
    return switch (code) {
      case 2, 5, 6, 19 -> MISSING;
      case 1, 13 -> DENIED;
      case 11, 16, 35 -> IN_USE;
      case 21, 25 -> "it is not a serial port";
      case 22 -> "it does not take this baud rate or framing";
      default -> "system error " + code;
    };
  }

  private static LinkException failure(Address address, String cause) {
    return new LinkException(UNREACHABLE, "cannot open " + address.place() + ": " + cause);
  }
}
