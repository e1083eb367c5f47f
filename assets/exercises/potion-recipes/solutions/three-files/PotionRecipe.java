import java.util.List;
import java.util.stream.Stream;

public abstract class PotionRecipe {
    public final List<String> brew(int bottles) {
        return Stream.of(prepare(bottles), cool(), fill(bottles))
                .flatMap(List::stream)
                .toList();
    }

    private List<String> prepare(int bottles) {
        return List.of("boil water", "add " + ingredient(),
                "stir %d times".formatted(stirs(bottles)));
    }

    private List<String> cool() {
        return needsCooling() ? List.of("cool") : List.of();
    }

    private List<String> fill(int bottles) {
        return List.of("fill %d bottles".formatted(bottles));
    }

    protected abstract String ingredient();

    protected abstract int stirs(int bottles);

    protected boolean needsCooling() {
        return false;
    }
}
