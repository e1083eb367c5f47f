package patternkeep.workshop.scenery;

import patternkeep.workshop.pixels.Canvas;

/** What a step paints with: one colour, or a drawing that repeats like wallpaper. */
interface Ink {
    char at(int x, int y);

    static Ink plain(char letter) {
        return (x, y) -> letter;
    }

    static Ink pattern(Canvas drawing) {
        return (x, y) -> drawing.get(Math.floorMod(x, drawing.width()), Math.floorMod(y, drawing.height()));
    }
}
