package eigentone.mesh.dxf;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a file's sections say about its outlines: the unit, the hidden layers, the blocks and the entities. */
final class Contents {
    /** A block's own record, with its base point, and what it holds. */
    record Block(Entity header, List<Entity> entities) {}

    private static final Set<String> DRAWN =
            Set.of("LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE", "INSERT");
    private static final Set<String> STRUCTURE = Set.of("LAYER", "BLOCK", "VERTEX");
    private static final Pattern ESCAPED = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
    private static final int FROZEN = 1;
    private static final int POLYGON_MESH = 16 | 64;

    /** The bytes that a record, one of its numbers, and a name take in memory. */
    private static final int RECORD = 280;

    private static final int NUMBER = 24;
    private static final int NAME = 250;
    private static final int MOST_IGNORED = 100;

    private final Tags tags;
    private final List<Entity> entities = new ArrayList<>();
    private final Map<String, Block> blocks = new HashMap<>();
    private final Set<String> hiddenLayers = new HashSet<>();
    private final SortedSet<String> ignored = new TreeSet<>();
    private final Map<String, String> decoded = new HashMap<>();
    private Charset codePage = Charset.forName("windows-1252");
    private long held;
    private int unit;
    private int code;
    private @Nullable Block block;
    private @Nullable Entity polyline;

    Contents(Tags tags) {
        this.tags = tags;
        code = tags.next();
        if (code != 0 || !word().equals("SECTION")) {
            throw new DxfException("this is not a DXF file", "export the drawing as DXF, R12 or later");
        }
        boolean drawn = false;
        while (code != Tags.END && !(code == 0 && word().equals("EOF"))) {
            if (code == 0 && word().equals("SECTION")) {
                drawn |= readSection().equals("ENTITIES");
            }
            code = tags.next();
        }
        if (!drawn) {
            throw new DxfException("the file has no ENTITIES section", "it may be cut short; export the drawing again");
        }
    }

    /** Those of model space that are visible and can be part of an outline. */
    List<Entity> entities() {
        return entities;
    }

    /** The types of the other entities. */
    SortedSet<String> ignored() {
        return ignored;
    }

    @Nullable
    Block block(String name) {
        return blocks.get(key(name));
    }

    /** Whether a layer is frozen or switched off, or is the one on which dimensions keep their points. */
    boolean isHidden(String layer) {
        return hiddenLayers.contains(key(layer)) || key(layer).equals("DEFPOINTS");
    }

    /** The value of $INSUNITS; 0 if the file names no unit. */
    int unit() {
        return unit;
    }

    /** Names are the same whatever their case. */
    static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    private String word() {
        return key(tags.text());
    }

    private String readSection() {
        code = tags.next();
        String section = code == 2 ? word() : "";
        readVariables();
        while (code != Tags.END && !word().equals("ENDSEC")) {
            String type = word();
            boolean needed = (DRAWN.contains(type) || STRUCTURE.contains(type)) && !section.equals("OBJECTS");
            Entity entity = new Entity(type, tags.describe(tags.position()));
            for (code = tags.next(); code != 0 && code != Tags.END; code = tags.next()) {
                if (needed) {
                    int before = entity.size();
                    entity.take(code, tags, this::decode);
                    charge(NUMBER * (entity.size() - before));
                }
            }
            charge(needed ? RECORD : 0);
            switch (section) {
                case "TABLES" -> addTableEntry(entity);
                case "BLOCKS" -> addToBlocks(entity);
                case "ENTITIES" -> add(entity, entities);
                default -> {}
            }
        }
        if (code == Tags.END) {
            throw tags.fault("the file ends inside a section", "it is cut short; copy or export it again");
        }
        return section;
    }

    private void charge(int more) {
        held += more;
        if (held > Limits.RECORD_BYTES) {
            throw tags.fault("the entities up to here fill the memory available", "export only the section's outlines");
        }
    }

    /** Reads up to the section's first record; in the header, that is all of it. */
    private void readVariables() {
        String variable = "";
        for (; code != 0 && code != Tags.END; code = tags.next()) {
            if (code == 9) {
                variable = word();
            } else if (variable.equals("$INSUNITS") && code == Entity.FLAGS) {
                unit = (int) tags.number();
            } else if (variable.equals("$DWGCODEPAGE") && word().matches("ANSI_\\d{3,4}")) {
                String name = "windows-" + word().substring("ANSI_".length());
                codePage = Charset.isSupported(name) ? Charset.forName(name) : codePage;
            }
        }
    }

    private void addTableEntry(Entity entry) {
        // A layer that is switched off has a negative colour.
        if (entry.type().equals("LAYER") && (entry.hasFlag(FROZEN) || entry.number(62, 0) < 0)) {
            hiddenLayers.add(key(entry.name()));
        }
    }

    private void addToBlocks(Entity entity) {
        if (entity.type().equals("BLOCK")) {
            block = new Block(entity, new ArrayList<>());
            blocks.put(key(entity.name()), block);
        } else if (entity.type().equals("ENDBLK")) {
            block = null;
        } else if (block != null) {
            add(entity, block.entities());
        }
    }

    private void add(Entity entity, List<Entity> list) {
        if (entity.type().equals("VERTEX")) {
            if (polyline != null) {
                polyline.vertices().add(entity);
            }
            return;
        }
        polyline = entity.type().equals("POLYLINE") ? entity : null;
        boolean invisible = entity.number(60, 0) != 0;
        boolean onPaper = entity.number(67, 0) != 0;
        if (polyline != null && entity.hasFlag(POLYGON_MESH)) {
            ignored.add("3D mesh");
        } else if (!DRAWN.contains(entity.type())) {
            if (block == null && ignored.size() < MOST_IGNORED && entity.type().matches("(?!SEQEND)\\w{1,30}")) {
                ignored.add(entity.type());
            }
        } else if (!invisible && !onPaper) {
            list.add(entity);
        }
    }

    /** Names are UTF-8 from R2007 on; before, they are in the header's code page, with escapes for the rest. */
    private String decode(String raw) {
        return decoded.computeIfAbsent(raw, unused -> {
            charge(NAME + 4 * raw.length());
            byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
            String text;
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException e) {
                text = new String(bytes, codePage);
            }
            String plain = ESCAPED.matcher(text)
                    .replaceAll(found ->
                            Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
            return Normalizer.normalize(plain, Normalizer.Form.NFC);
        });
    }
}
