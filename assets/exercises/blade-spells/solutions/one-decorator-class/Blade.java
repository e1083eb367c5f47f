public interface Blade {
    int damage();

    String name();
}
