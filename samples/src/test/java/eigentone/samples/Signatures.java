package eigentone.samples;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One line for each thing that a caller can rely on in some types, and in the project's types that they expose. */
final class Signatures {
    private static final Pattern OWN_TYPE = Pattern.compile("eigentone\\.[\\w.$]+");
    private static final Pattern PLAIN_PREFIX = Pattern.compile("\\beigentone\\.|\\bjava\\.([a-z]+\\.)+");
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private final Set<Class<?>> seen = new HashSet<>();
    private final Set<String> lines = new TreeSet<>();

    private Signatures() {}

    static Set<String> reachedFrom(List<Class<?>> roots) {
        Signatures signatures = new Signatures();
        roots.forEach(signatures::visit);
        return signatures.lines;
    }

    private void visit(Class<?> type) {
        if (!Modifier.isPublic(type.getModifiers()) || !seen.add(type)) {
            return;
        }
        add(type, kind(type));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class && parent != Record.class && !type.isEnum())
                .forEach(parent -> add(type, "is a " + parent.getTypeName()));
        for (Field field : type.getFields()) {
            add(type, scope(field) + field.getGenericType().getTypeName() + " " + field.getName());
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            add(type, "new" + parameters(constructor));
        }
        for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers())
                    && !method.isSynthetic()
                    && !OF_EVERY_OBJECT.contains(method.getName())) {
                String result = method.getGenericReturnType().getTypeName();
                add(type, scope(method) + result + " " + method.getName() + parameters(method));
            }
        }
        Stream.of(type.getDeclaredClasses()).forEach(this::visit);
        Stream.ofNullable(type.getPermittedSubclasses()).flatMap(Stream::of).forEach(this::visit);
    }

    /** A further abstract method breaks those who implement an interface, so it changes the interface's line. */
    private static String kind(Class<?> type) {
        if (type.isSealed() && type.isInterface()) {
            return "sealed interface";
        } else if (type.isInterface()) {
            return "interface, implemented by "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList();
        } else if (type.isEnum()) {
            return "enum";
        }
        return Modifier.isFinal(type.getModifiers()) ? "final class" : "class";
    }

    private static String scope(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String parameters(Executable member) {
        String thrown = names(member.getGenericExceptionTypes());
        return "(" + names(member.getGenericParameterTypes()) + ")" + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
    }

    private void add(Class<?> owner, String signature) {
        lines.add(PLAIN_PREFIX.matcher(owner.getName() + ": " + signature).replaceAll(""));
        OWN_TYPE.matcher(signature).results().forEach(name -> visit(load(name.group())));
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Signatures.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(name, e);
        }
    }
}
