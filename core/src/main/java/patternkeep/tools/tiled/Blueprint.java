package patternkeep.tools.tiled;

/** All that an object can take from a template: everything but its position. */
record Blueprint(
        String name,
        String type,
        double width,
        double height,
        double rotation,
        int gid,
        boolean visible,
        Outline outline,
        Properties properties) {
    static final Blueprint BLANK = new Blueprint("", "", 0, 0, 0, 0, true, new Outline.Rectangle(), Properties.NONE);

    /** This, with whatever the {@code <object>} says for itself. */
    Blueprint overriddenBy(Element object, Reading reading) {
        reading.budget().points.spend(outline.points(), object.place());
        return new Blueprint(
                object.attribute("name").orElse(name),
                object.type(type),
                object.pixels("width", width),
                object.pixels("height", height),
                object.pixels("rotation", rotation),
                object.gid(gid),
                object.flag("visible", visible),
                Outline.of(object, outline, reading.budget()),
                reading.properties().merge(properties, reading.properties().of(object), object.place()));
    }

    Blueprint withGid(int other) {
        return new Blueprint(name, type, width, height, rotation, other, visible, outline, properties);
    }
}
