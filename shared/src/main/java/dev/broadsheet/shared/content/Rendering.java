package dev.broadsheet.shared.content;

/**
 * What is made from a body when it is saved.
 *
 * @param html sanitised
 * @param opening the first words as plain text, which stand in for a missing excerpt
 */
public record Rendering(String html, String opening, int readingMinutes) {}
