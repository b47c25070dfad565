package eigentone.samples.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A reader, and the files whose mutations it is given.
 *
 * @param name as on the command line
 * @param seeds sound files
 * @param mutation makes a damaged file of a seed
 * @param use reads a file, and does with it what a command would do next
 */
record Target(String name, List<byte[]> seeds, Mutation mutation, Use use) {
    /** Makes a damaged file. */
    interface Mutation {
        byte[] apply(Mutator mutator, byte[] seed, byte[] donor) throws IOException;
    }

    /** Reads a file. */
    interface Use {
        void accept(Path file) throws IOException;
    }
}
