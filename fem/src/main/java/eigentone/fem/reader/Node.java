package eigentone.fem.reader;

import eigentone.fem.model.Location;
import java.util.List;

/** A part of a YAML or JSON document that knows where it was written. Scalars stay text until their use is known. */
sealed interface Node {
    Location location();

    /** What it is, for messages. */
    String describe();

    /** Nothing: an empty value, {@code ~} or {@code null}. */
    record Empty(Location location) implements Node {
        @Override
        public String describe() {
            return "nothing";
        }
    }

    /** A number, an expression, a name or other text. */
    record Scalar(Location location, String text) implements Node {
        @Override
        public String describe() {
            return Words.quote(text);
        }
    }

    /** A list. */
    record Sequence(Location location, List<Node> items) implements Node {
        @Override
        public String describe() {
            return "a list of " + items.size();
        }
    }

    /** Keys and values in the order written, duplicates included. */
    record Mapping(Location location, List<Entry> entries) implements Node {
        @Override
        public String describe() {
            return "keys and values";
        }
    }

    /** A key, where it stands, and its value. */
    record Entry(String key, Location location, Node value) {}
}
