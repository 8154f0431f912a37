package dev.scissors.platform.kernel.hash;

import dev.scissors.platform.actor.Self;
import dev.scissors.platform.actor.Spare;
import dev.scissors.platform.core.FrozenList;
import dev.scissors.platform.kernel.thread.ActorCell;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** How the values of one class are hashed, once it is known that they cannot change. */
final class ValueShape {
    enum Form {
        /** A record or a lambda: a tree of values. */
        FIELDS,
        /** Any other class whose fields are all final, such as an actor and its collaborators. It may refer to itself. */
        GRAPH,
        /** A class of the JDK that is its text. */
        TEXT,
        ENUM,
        NUMBER,
        OPTIONAL,
        LIST,
        SET,
        MAP,
        /** An actor's context or cell, which stands for its address. */
        ACTOR
    }

    private static final Set<Class<?>> TEXTS = Set.of(
            String.class, Boolean.class, Character.class, Double.class, Float.class, Duration.class, Class.class);
    private static final List<String> IMMUTABLE_COLLECTIONS = List.of(
            "java.util.ImmutableCollections$",
            "java.util.Collections$Empty",
            "java.util.Collections$Singleton",
            "org.pcollections.",
            FrozenList.class.getName());
    private static final Map<Class<?>, ValueShape> SHAPES = new ConcurrentHashMap<>();

    final Form form;
    final long salt;
    final Field[] primitives;
    final Field[] references;

    private ValueShape(Form form, String name, List<Field> fields) {
        this.form = form;
        salt = Mixing.ofText(name);
        primitives =
                fields.stream().filter(field -> field.getType().isPrimitive()).toArray(Field[]::new);
        references =
                fields.stream().filter(field -> !field.getType().isPrimitive()).toArray(Field[]::new);
    }

    /** @throws UnhashableException if the value might change, or has no name that every JVM gives it */
    static ValueShape of(Object value) {
        ValueShape known = SHAPES.get(value.getClass());
        return known != null ? known : SHAPES.computeIfAbsent(value.getClass(), unused -> examine(value));
    }

    private static ValueShape examine(Object value) {
        Class<?> type = value.getClass();
        if (type.isHidden()) {
            return new ValueShape(Form.FIELDS, methodOf(value), finalFields(type));
        } else if (value instanceof Self<?> || value instanceof ActorCell<?>) {
            return new ValueShape(Form.ACTOR, "actor", List.of());
        } else if (value instanceof Spare<?>) {
            return new ValueShape(Form.FIELDS, "spare", List.of());
        } else if (value instanceof Enum<?> constant) {
            return new ValueShape(Form.ENUM, constant.getDeclaringClass().getName(), List.of());
        } else if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
            return ofCollection(value);
        } else if (TEXTS.contains(type)) {
            return new ValueShape(Form.TEXT, type.getName(), List.of());
        } else if (value instanceof Integer || value instanceof Long) {
            return new ValueShape(Form.NUMBER, type.getName(), List.of());
        } else if (value instanceof Optional<?>) {
            return new ValueShape(Form.OPTIONAL, type.getName(), List.of());
        } else if (type.isArray()) {
            throw new UnhashableException(type, "an array can change");
        }
        return new ValueShape(type.isRecord() ? Form.FIELDS : Form.GRAPH, type.getName(), finalFields(type));
    }

    /** Equal collections hash alike, whatever their classes. */
    private static ValueShape ofCollection(Object value) {
        if (IMMUTABLE_COLLECTIONS.stream().noneMatch(value.getClass().getName()::startsWith)) {
            throw new UnhashableException(value.getClass(), "it is not a collection that is known never to change");
        }
        Form form = value instanceof Map<?, ?> ? Form.MAP : value instanceof Set<?> ? Form.SET : Form.LIST;
        return new ValueShape(form, form.name(), List.of());
    }

    private static List<Field> finalFields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers())) {
                    continue;
                }
                if (!Modifier.isFinal(field.getModifiers()) || !field.trySetAccessible()) {
                    throw new UnhashableException(
                            type, "its field " + field.getName() + " is not final, or cannot be read");
                }
                fields.add(field);
            }
        }
        fields.sort(Comparator.comparing(Field::getName));
        return fields;
    }

    /** The JVM numbers lambda classes as it meets them, so only the method behind one has a lasting name. */
    private static String methodOf(Object lambda) {
        try {
            Method describe = lambda.getClass().getDeclaredMethod("writeReplace");
            describe.setAccessible(true);
            SerializedLambda described = (SerializedLambda) describe.invoke(lambda);
            return described.getImplClass() + "." + described.getImplMethodName() + described.getImplMethodSignature();
        } catch (ReflectiveOperationException nameless) {
            throw new UnhashableException(
                    lambda.getClass(), "a lambda that is kept must have one of the types in Code");
        }
    }
}
