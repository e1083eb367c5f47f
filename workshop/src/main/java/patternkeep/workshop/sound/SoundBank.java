package patternkeep.workshop.sound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.workshop.Craft;
import patternkeep.workshop.pixels.SourceLine;

/** Renders each recipe in {@code sound/*.txt} to {@code sound/NAME.wav}. */
public final class SoundBank implements Craft {
    @Override
    public void build(Path source, Path assets) throws IOException {
        List<Recipe> recipes = read(source.resolve("sound"));
        Path folder = Files.createDirectories(assets.resolve("sound"));
        while (!recipes.isEmpty()) {
            // Taken off the list, so that the notes that it has rendered can be freed.
            Recipe recipe = recipes.remove(0);
            Files.write(folder.resolve(recipe.name() + ".wav"), recipe.wav());
        }
    }

    private static List<Recipe> read(Path folder) throws IOException {
        List<Recipe> recipes = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".txt")).sorted().toList()) {
                recipes.addAll(parse(SourceLine.read(file)));
            }
        }
        Set<String> names = new HashSet<>();
        for (Recipe recipe : recipes) {
            if (!names.add(recipe.name())) {
                throw recipe.fault("there is already a sound named '" + recipe.name() + "'");
            }
        }
        return recipes;
    }

    private static List<Recipe> parse(List<SourceLine> lines) {
        List<Recipe> recipes = new ArrayList<>();
        for (SourceLine line : lines) {
            Optional<Purpose> purpose = Purpose.named(line.word(0));
            if (purpose.isPresent()) {
                recipes.add(new Recipe(line, purpose.get()));
            } else if (recipes.isEmpty()) {
                throw line.fault("a recipe starts with 'effect', 'music' or 'ambience', not '" + line.word(0) + "'");
            } else {
                recipes.get(recipes.size() - 1).add(line);
            }
        }
        return recipes;
    }
}
