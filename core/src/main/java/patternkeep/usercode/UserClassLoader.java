package patternkeep.usercode;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patternkeep.io.FilePosition;
import patternkeep.registry.SourceErrorLocator;
import patternkeep.usercode.runtime.UserCodeException;

/**
 * Loads a user's classes from memory. Like a jar, it also offers their class files, their sources and the list of their
 * participants as resources. So the registry and the lens treat them like any other classes.
 */
final class UserClassLoader extends ClassLoader implements SourceErrorLocator {
    private final CompiledUserCode code;
    private final Map<String, byte[]> resources;

    UserClassLoader(CompiledUserCode code, Map<String, byte[]> resources) {
        super("user-code", UserClassLoader.class.getClassLoader());
        this.code = code;
        this.resources = resources;
    }

    CompiledUserCode code() {
        return code;
    }

    @Override
    public RuntimeException errorAt(Class<?> type, String fieldName, String reason, Exception cause) {
        FilePosition position = code.sourceOf(type.getName())
                .map(file -> CodeProblem.inClass(file, type.getName(), fieldName, reason)
                        .position())
                .orElseGet(() -> FilePosition.startOf(type.getName()));
        return new UserCodeException(position, reason, type.getName(), cause);
    }

    /** The user's own class comes before one of the same name on the class path. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = resources.get(name.replace('.', '/') + ".class");
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        return resources.containsKey(name) ? findResource(name) : super.getResource(name);
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(Stream.ofNullable(findResource(name)).toList());
    }

    @Override
    protected @Nullable URL findResource(String name) {
        byte[] bytes = resources.get(name);
        try {
            return bytes == null ? null : new URL("memory", "", -1, name, new InMemoryHandler(bytes));
        } catch (MalformedURLException e) {
            throw new IllegalStateException("a URL with its own handler is always valid", e);
        }
    }

    private static final class InMemoryHandler extends URLStreamHandler {
        private final byte[] bytes;

        InMemoryHandler(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
                @Override
                public void connect() {}

                @Override
                public InputStream getInputStream() {
                    return new ByteArrayInputStream(bytes);
                }
            };
        }
    }
}
