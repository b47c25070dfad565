package eigentone.fem.archive;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records as JSON and back, component by component, so that no part of a result can be forgotten. Keys are in snake
 * case, an empty optional is null, and a number that is not finite is a string.
 */
final class RecordJson {
    private static final JsonFactory JSON = new JsonFactory();

    private RecordJson() {}

    /** {@code elsewhere} gives the name of the entry that holds a value, or null if the value belongs here. */
    static byte[] write(Record root, Function<Object, @Nullable String> elsewhere) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = JSON.createGenerator(bytes).useDefaultPrettyPrinter()) {
            write(root, out, elsewhere);
        }
        return bytes.toByteArray();
    }

    private static void write(Object value, JsonGenerator out, Function<Object, @Nullable String> elsewhere)
            throws IOException {
        String entry = elsewhere.apply(value);
        if (entry != null) {
            out.writeString(entry);
        } else if (value instanceof Record) {
            out.writeStartObject();
            for (RecordComponent component : value.getClass().getRecordComponents()) {
                out.writeFieldName(key(component));
                write(get(component, value), out, elsewhere);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out, elsewhere);
            }
            out.writeEndArray();
        } else if (value instanceof Optional<?> optional && optional.isPresent()) {
            write(optional.get(), out, elsewhere);
        } else if (value instanceof OptionalDouble optional && optional.isPresent()) {
            out.writeNumber(optional.getAsDouble());
        } else if (value instanceof Optional || value instanceof OptionalDouble) {
            out.writeNull();
        } else {
            out.writeObject(value instanceof Enum<?> constant ? label(constant) : value);
        }
    }

    private static Object get(RecordComponent component, Object owner) {
        try {
            component.getAccessor().setAccessible(true);
            return component.getAccessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String key(RecordComponent component) {
        return component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    private static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A document's top object, as maps, lists, numbers, strings and booleans. */
    static Map<?, ?> parse(byte[] document) throws IOException {
        try (JsonParser in = JSON.createParser(document)) {
            in.nextToken();
            return as(Map.class, tree(in), "the document");
        }
    }

    private static @Nullable Object tree(JsonParser in) throws IOException {
        JsonToken token = in.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> fields = new HashMap<>();
            for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                in.nextToken();
                fields.put(key, tree(in));
            }
            return fields;
        } else if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                items.add(tree(in));
            }
            return items;
        } else if (token == null || token == JsonToken.VALUE_NULL) {
            return null;
        }
        return token.isNumeric() ? in.getNumberValue() : token.isBoolean() ? in.getBooleanValue() : in.getText();
    }

    /** Reads the value that a named entry holds. */
    interface Loader {
        Object load(String entry) throws IOException;
    }

    /** Builds a record; keys that it does not have are ignored, and lists and optionals may be left out. */
    static <T> T read(Class<T> type, Map<?, ?> tree, Map<Class<?>, Loader> loaders) throws IOException {
        return type.cast(read(type, tree, "the document", loaders));
    }

    private static Object read(Type type, @Nullable Object value, String key, Map<Class<?>, Loader> loaders)
            throws IOException {
        if (type instanceof ParameterizedType generic) {
            Type inner = generic.getActualTypeArguments()[0];
            if (generic.getRawType().equals(Optional.class)) {
                return value == null ? Optional.empty() : Optional.of(read(inner, value, key, loaders));
            }
            List<Object> items = new ArrayList<>();
            for (Object item : value == null ? List.of() : as(List.class, value, key)) {
                items.add(read(inner, item, key, loaders));
            }
            return items;
        }
        Class<?> kind = (Class<?>) type;
        Loader loader = loaders.get(kind);
        if (loader != null) {
            return loader.load(as(String.class, value, key));
        }
        return kind.isRecord() ? construct(kind, as(Map.class, value, key), loaders) : simple(kind, value, key);
    }

    private static Object construct(Class<?> kind, Map<?, ?> fields, Map<Class<?>, Loader> loaders) throws IOException {
        RecordComponent[] components = kind.getRecordComponents();
        Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            String key = key(components[i]);
            values[i] = read(components[i].getGenericType(), fields.get(key), key, loaders);
        }
        try {
            Constructor<?> constructor = kind.getDeclaredConstructor(
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (InvocationTargetException e) {
            throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object simple(Class<?> kind, @Nullable Object value, String key) throws IOException {
        if (kind == OptionalDouble.class) {
            return value == null ? OptionalDouble.empty() : OptionalDouble.of(number(value, key));
        } else if (kind == double.class || kind == Double.class) {
            return number(value, key);
        } else if (kind == long.class) {
            return as(Number.class, value, key).longValue();
        } else if (kind.isEnum()) {
            return Stream.of(kind.getEnumConstants())
                    .filter(constant -> label((Enum<?>) constant).equals(value))
                    .findFirst()
                    .orElseThrow(() -> wrong(key));
        }
        Class<?> boxed = kind == int.class ? Integer.class : kind == boolean.class ? Boolean.class : kind;
        return as(boxed, value, key);
    }

    private static double number(@Nullable Object value, String key) throws IOException {
        return value instanceof String word && word.matches("NaN|-?Infinity")
                ? Double.parseDouble(word)
                : as(Number.class, value, key).doubleValue();
    }

    private static <T> T as(Class<T> kind, @Nullable Object value, String key) throws IOException {
        if (value == null || !kind.isInstance(value)) {
            throw wrong(key);
        }
        return kind.cast(value);
    }

    private static IOException wrong(String key) {
        return new IOException(key + " is missing or of the wrong kind");
    }
}
