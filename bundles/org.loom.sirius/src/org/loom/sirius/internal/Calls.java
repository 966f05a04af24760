package org.loom.sirius.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import com.google.common.base.Throwables;
import com.google.common.primitives.Primitives;
import com.google.common.reflect.TypeToken;

/** Calls the API of Sirius by reflection, so that the default build compiles without it. */
public final class Calls {
    private Calls() {
    }

    /** @param target an object, or a class for a static method */
    public static Object call(Object target, String name, Object... arguments) {
        Class<?> type = target instanceof Class<?> named ? named : target.getClass();
        Method method = TypeToken.of(type).getTypes().rawTypes().stream().flatMap(one -> Stream.of(one.getMethods()))
                .filter(one -> one.getName().equals(name) && accepts(one.getParameterTypes(), arguments)).findFirst()
                .orElseThrow(() -> unsupported(type.getName() + "." + name, null));
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            Throwables.throwIfUnchecked(e.getCause());
            throw new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw unsupported(method.toString(), e);
        }
    }

    public static Object construct(Class<?> type, Object... arguments) {
        try {
            return Stream.of(type.getConstructors()).filter(one -> accepts(one.getParameterTypes(), arguments))
                    .findFirst().orElseThrow(NoSuchMethodException::new).newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw unsupported("a constructor of " + type.getName(), e);
        }
    }

    /** The constant {@code INSTANCE}, which is how Sirius offers its managers. */
    public static Object instance(Class<?> type) {
        try {
            return type.getField("INSTANCE").get(null);
        } catch (ReflectiveOperationException e) {
            throw unsupported(type.getName() + ".INSTANCE", e);
        }
    }

    public static IllegalStateException unsupported(String what, Exception cause) {
        return new IllegalStateException("Loom needs " + what + ", which this version of Sirius lacks.", cause);
    }

    private static boolean accepts(Class<?>[] types, Object[] arguments) {
        return types.length == arguments.length && IntStream.range(0, types.length)
                .allMatch(i -> Primitives.wrap(types[i]).isInstance(arguments[i]));
    }
}
