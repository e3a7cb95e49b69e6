package io.luciola.process;

import io.luciola.api.InputException;
import io.luciola.probe.BlackBox;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Loads a user's {@link BlackBox} class. */
public final class JavaBlackBox {
    private JavaBlackBox() {}

    /**
     * Returns an instance of a public class with a public constructor without arguments.
     *
     * @param classPath directories, jars and {@code directory/*}, as for {@code java}; it may be empty
     * @throws InputException if there is no such class, or it cannot be made
     */
    public static BlackBox load(String className, String classPath) {
        // The loader stays open, since the black box may load more classes at any time.
        ClassLoader loader = new URLClassLoader(urls(classPath), BlackBox.class.getClassLoader());
        try {
            return requireUsable(Class.forName(className, false, loader))
                    .getConstructor()
                    .newInstance();
        } catch (ClassNotFoundException e) {
            boolean isFile = className.endsWith(".java") || className.endsWith(".class");
            String hint = isFile ? "; give the name of the compiled class, not of a file" : "";
            throw unusable(className, "is not on the class path '" + classPath + "'" + hint, e);
        } catch (NoSuchMethodException e) {
            throw unusable(className, "needs a public constructor without arguments", e);
        } catch (InvocationTargetException e) {
            throw unusable(className, "threw " + e.getCause() + " in its constructor", e);
        } catch (ExceptionInInitializerError e) {
            throw unusable(className, "threw " + e.getCause() + " in its static initialiser", e);
        } catch (UnsupportedClassVersionError e) {
            int release = Runtime.version().feature();
            throw unusable(className, "is for a newer Java; compile it with --release " + release, e);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw unusable(className, "cannot be loaded: " + e, e);
        }
    }

    private static Class<? extends BlackBox> requireUsable(Class<?> type) {
        String name = "the class " + type.getName();
        if (!BlackBox.class.isAssignableFrom(type)) {
            throw new InputException(name + " does not implement " + BlackBox.class.getName());
        }
        if (!Modifier.isPublic(type.getModifiers())) {
            throw new InputException(name + " is not public");
        }
        if (Modifier.isAbstract(type.getModifiers())) {
            throw new InputException(name + " is abstract");
        }
        return type.asSubclass(BlackBox.class);
    }

    private static URL[] urls(String classPath) {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            for (File file : files(entry)) {
                try {
                    urls.add(file.toURI().toURL());
                } catch (MalformedURLException e) {
                    throw new InputException("the class path entry '" + entry + "' is no path", e);
                }
            }
        }
        return urls.toArray(URL[]::new);
    }

    private static List<File> files(String entry) {
        boolean allJars = entry.equals("*") || entry.endsWith("/*");
        File file = new File(allJars ? entry.substring(0, entry.length() - 1) : entry).getAbsoluteFile();
        if (!file.canRead()) {
            throw new InputException(
                    "the class path entry '" + entry + "' " + (file.exists() ? "cannot be read" : "does not exist"));
        }
        File[] jars = allJars ? file.listFiles((directory, name) -> name.endsWith(".jar")) : null;
        return jars == null ? List.of(file) : Arrays.stream(jars).sorted().toList();
    }

    private static InputException unusable(String className, String why, Throwable cause) {
        return new InputException("the class " + className + " " + why, cause);
    }
}
