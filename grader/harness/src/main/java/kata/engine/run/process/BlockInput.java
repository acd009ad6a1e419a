package kata.engine.run.process;

import java.io.IOException;
import java.io.InputStream;

/** An input stream that is defined by how it reads a block. */
public abstract class BlockInput extends InputStream {
    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public abstract int read(byte[] into, int offset, int wanted) throws IOException;
}
