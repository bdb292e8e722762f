package dev.cellrig.drivers.link;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;

/** The calls of the C library that a pseudo-terminal needs. */
interface Libc extends Library {
  int posix_openpt(int flags) throws LastErrorException;

  int grantpt(int fd) throws LastErrorException;

  int unlockpt(int fd) throws LastErrorException;

  String ptsname(int fd);

  int open(String path, int flags) throws LastErrorException;

  int tcgetattr(int fd, Pointer termios) throws LastErrorException;

  void cfmakeraw(Pointer termios);

  int tcsetattr(int fd, int when, Pointer termios) throws LastErrorException;

  int ioctl(int fd, NativeLong request);

  int poll(Pointer fds, NativeLong count, int millis);

  NativeLong read(int fd, byte[] buffer, NativeLong count) throws LastErrorException;

  NativeLong write(int fd, byte[] buffer, NativeLong count) throws LastErrorException;

  int close(int fd);
}
