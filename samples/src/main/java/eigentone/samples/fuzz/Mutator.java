package eigentone.samples.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a file, held as one character for each byte. Most changes keep its syntax, so that they reach far. */
final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d++\\.?\\d*+([eE][-+]?\\d++)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z_$][\\w$-]*+");
    private static final Pattern LINE = Pattern.compile("[^\\n]*+\\n");
    private static final Pattern BRACKETS = Pattern.compile("\\[[^\\[\\]]*+]|\\{[^{}]*+}|\\([^()]*+\\)");

    private static final List<String> NUMBERS =
            List.of(("0 -0 1 -1 2 3 4 9 0.5 90 180 360 255 32767 65536 1000000 2147483647 -2147483648 4294967296"
                            + " 9223372036854775807 99999999999999999999 1e-6 1e-9 1e-12 1e-29 1e-160 1e-300 4.9e-324"
                            + " 1e9 1e19 1e29 1e99 1e160 1.7e308 -1.7e308 1e999 NaN Infinity \"NaN\" \"-Infinity\""
                            + " null 1,5 0x10 1e 1.2.3")
                    .split(" "));
    private static final List<String> MARKS = List.of(
            "[", "]", "{", "}", "(", ")", ",", ": ", "- ", "? ", "\"", "'", "\\", "&a ", "*a", "<<: ", "!!", "|", "#",
            "%", "---\n", "\t", "\n", "\r", " ", "\0", "^", "/", "*", "-", ".", "../", "$", ";", "\u00ff", "\\u", "[]");
    private static final long[] INTEGERS = {
        0, 1, -1, 2, 3, 255, 1 << 16, 1 << 28, Integer.MAX_VALUE, Integer.MIN_VALUE, Long.MAX_VALUE
    };
    private static final double[] REALS = {0, -1, 1e-9, 1e-300, 1e19, 1e99, 1e300, Double.NaN, Double.POSITIVE_INFINITY
    };

    private final SplittableRandom random;

    Mutator(SplittableRandom random) {
        this.random = random;
    }

    /** The file after one change or a few; {@code donor} is a file of the same kind that may lend its parts. */
    byte[] mutate(byte[] file, byte[] donor) {
        String text = new String(file, ISO_8859_1);
        String other = new String(donor, ISO_8859_1);
        boolean binary = text.indexOf(0) >= 0;
        do {
            text = random.nextInt(10) < (binary ? 9 : 1) ? changeBytes(text, other) : changeText(text, other);
        } while (random.nextInt(5) < 2);
        return text.getBytes(ISO_8859_1);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private String changeText(String text, String donor) {
        int kind = random.nextInt(16);
        Pattern part = kind < 8 ? NUMBER : kind < 10 ? WORD : kind < 12 ? BRACKETS : LINE;
        List<MatchResult> parts = part.matcher(text).results().toList();
        if (kind == 15 || parts.isEmpty()) {
            int at = random.nextInt(text.length() + 1);
            return replace(text, at, at, any(MARKS).repeat(random.nextInt(8) == 0 ? 1 << random.nextInt(14) : 1));
        }
        MatchResult old = any(parts);
        List<MatchResult> lent =
                part.matcher(random.nextBoolean() ? donor : text).results().toList();
        String borrowed = lent.isEmpty() ? "" : any(lent).group();
        String fresh = part.equals(NUMBER)
                ? kind < 4 ? any(NUMBERS) : kind < 6 ? nudged(old.group()) : borrowed
                : any(List.of("", borrowed, borrowed, old.group() + borrowed));
        return replace(text, old.start(), old.end(), fresh);
    }

    private String nudged(String number) {
        if (number.matches("-?\\d{1,9}") && random.nextBoolean()) {
            return Integer.toString(Integer.parseInt(number) + random.nextInt(-2, 3));
        }
        double step = Math.pow(10, random.nextInt(-12, 4)) * (random.nextBoolean() ? 1 : -1);
        double value = Double.parseDouble(number);
        return Double.toString(random.nextBoolean() ? value * (1 + step) : value + step);
    }

    private String changeBytes(String text, String donor) {
        int at = random.nextInt(text.length() + 1);
        int length = 1 << random.nextInt(7);
        int from = random.nextInt(donor.length() + 1);
        String borrowed = donor.substring(from, Math.min(donor.length(), from + length));
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        return switch (random.nextInt(12)) {
            case 0 -> text.substring(0, at);
            case 1 -> replace(text, at, at + length, "");
            case 2 -> replace(text, at, at, borrowed);
            case 3 -> replace(text, at, at + borrowed.length(), borrowed);
            case 4, 5 -> overwrite(text, at, bytes.putLong(INTEGERS[random.nextInt(INTEGERS.length)]), 4);
            case 6 -> overwrite(text, at, bytes.putLong(INTEGERS[random.nextInt(INTEGERS.length)]), 8);
            case 7, 8 -> overwrite(text, at, bytes.putDouble(REALS[random.nextInt(REALS.length)]), 8);
            default ->
                at == text.length()
                        ? text + borrowed
                        : replace(
                                text, at, at + 1, String.valueOf((char) (text.charAt(at) ^ (1 << random.nextInt(8)))));
        };
    }

    /** Half the time on a multiple of the number's width, where an array's items start. */
    private String overwrite(String text, int near, ByteBuffer number, int width) {
        int at = random.nextBoolean() ? near : near - near % width;
        CharBuffer bytes = ISO_8859_1.decode(number.slice(0, width));
        return replace(text, at, at + width, bytes.toString());
    }

    private static String replace(String text, int from, int to, String fresh) {
        return text.substring(0, from) + fresh + text.substring(Math.min(to, text.length()));
    }
}
