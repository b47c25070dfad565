package eigentone.fem.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A mapping with a fixed set of keys. A misspelt key is reported and then read as the one that was meant. */
final class Keys {
    private final Field owner;
    private final Map<String, Field> fields = new HashMap<>();
    /** A key that could not be placed may be the missing one, so that no second fault is raised for it. */
    private boolean hasStranger;

    Keys(Field owner, List<String> known) {
        this.owner = owner;
        Map<String, Field> written = owner.entries();
        written.forEach((key, field) -> {
            if (known.contains(key)) {
                fields.put(key, field);
            } else {
                List<String> unused = new ArrayList<>(known);
                unused.removeAll(written.keySet());
                placeUnknown(key, field, unused, known);
            }
        });
    }

    private void placeUnknown(String key, Field field, List<String> unused, List<String> known) {
        if (key.contains(":") || key.contains("=")) {
            field.fault(Words.quote(key) + " is read as one word", "write 'key: value', with a space after the colon");
            hasStranger = true;
            return;
        }
        Optional<String> meant = Words.closest(key, unused);
        field.fault(
                "unknown key " + Words.quote(key),
                meant.or(() -> Words.closest(key, known))
                        .map(Words::didYouMean)
                        .orElseGet(() -> "the keys here are " + String.join(", ", known)));
        meant.ifPresent(right -> fields.putIfAbsent(right, field));
        hasStranger |= meant.isEmpty();
    }

    boolean has(String key) {
        return get(key).isPresent();
    }

    /** The field of a key that may be left out. */
    Field get(String key) {
        Field field = fields.get(key);
        return field != null ? field : owner.absent(key);
    }

    /** The field of a key that must be there; {@code example} is a value to show in the fix. */
    Field require(String key, String example) {
        if (!fields.containsKey(key)) {
            missing(Words.quote(key), "add it, such as " + key + ": " + example);
        }
        return get(key).required();
    }

    /** Which one of several exclusive keys is given; an empty string, and a fault, if it is not exactly one. */
    String oneOf(String what, List<String> keys, String fix) {
        List<String> given = keys.stream().filter(this::has).toList();
        if (given.isEmpty()) {
            missing(what, fix);
        } else if (given.size() > 1) {
            get(given.get(1)).fault(String.join(" and ", given) + " exclude each other", "keep one of them");
        }
        return given.size() == 1 ? given.get(0) : "";
    }

    /** Reports a key that has no meaning beside the others, if it is given. */
    void refuse(String key, String cause, String fix) {
        if (has(key)) {
            get(key).fault(cause, fix);
        }
    }

    /** Reports that something is not there, unless an earlier fault accounts for it. */
    void missing(String what, String fix) {
        if (owner.isMapping() && !hasStranger) {
            owner.fault(what + " is missing", fix);
        }
    }
}
