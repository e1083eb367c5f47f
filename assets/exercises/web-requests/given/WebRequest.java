/** A user asks for a page. The user is empty if nobody has logged in. */
public record WebRequest(String user, String path) {}
