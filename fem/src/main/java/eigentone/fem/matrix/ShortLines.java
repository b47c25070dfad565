package eigentone.fem.matrix;

import eigentone.fem.text.Text;
import java.io.IOException;
import java.io.Reader;

/** Passes text on until a line is too long, so that a reader of whole lines cannot fill the memory with one. */
final class ShortLines extends Reader {
    private static final int LONGEST = 1_000_000;

    private final Reader in;
    private int length;
    private int line = 1;
    private char last;

    /** A line has passed the limit. */
    static final class TooLongException extends IOException {
        private static final long serialVersionUID = 1;

        private final int line;

        private TooLongException(int line) {
            super("this line is longer than " + Text.grouped(LONGEST) + " characters");
            this.line = line;
        }

        int line() {
            return line;
        }
    }

    ShortLines(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int wanted) throws IOException {
        int count = in.read(buffer, offset, wanted);
        for (int i = offset; i < offset + count; i++) {
            char c = buffer[i];
            if (c == '\n' || c == '\r') {
                line += c == '\n' && last == '\r' ? 0 : 1;
                length = 0;
            } else if (++length > LONGEST) {
                throw new TooLongException(line);
            }
            last = c;
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
