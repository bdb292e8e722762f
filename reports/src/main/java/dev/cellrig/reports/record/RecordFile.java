package dev.cellrig.reports.record;

import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** One of a record's files, open for appending and locked against a second writer. */
record RecordFile(OutputStream stream, boolean wasEmpty) {

  // Far past any real end, since Windows keeps readers out of a locked range.
  private static final long LOCK_POSITION = Long.MAX_VALUE - 1;

  /** With {@code keep}, it goes on after its last whole line; otherwise it is emptied. */
  static RecordFile open(Path file, boolean keep) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    if (isWrittenByAnother(channel)) {
      channel.close();
      throw new BadInputException(
          Position.of(file.toString()), "a run is still writing this; wait for it, or stop it");
    }
    long end = keep ? endOfLastLine(channel) : 0;
    channel.truncate(end).position(end);
    return new RecordFile(Channels.newOutputStream(channel), end == 0);
  }

  private static boolean isWrittenByAnother(FileChannel channel) {
    try {
      return channel.tryLock(LOCK_POSITION, 1, false) == null;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    } catch (IOException fileSystemHasNoLocks) {
      return false;
    }
  }

  private static long endOfLastLine(FileChannel channel) throws IOException {
    ByteBuffer one = ByteBuffer.allocate(1);
    long end = channel.size();
    while (end > 0 && channel.read(one.clear(), end - 1) == 1 && one.get(0) != '\n') {
      end--;
    }
    return end;
  }
}
