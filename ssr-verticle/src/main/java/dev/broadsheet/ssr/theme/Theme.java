package dev.broadsheet.ssr.theme;

import static java.util.Objects.requireNonNullElse;

import dev.broadsheet.shared.domain.collection.ContentTypes;
import dev.broadsheet.shared.domain.problem.CommandFailure;
import dev.broadsheet.shared.domain.search.SearchTerms;
import dev.broadsheet.shared.infra.files.Folder;
import dev.broadsheet.shared.infra.http.PublicUrl;
import dev.broadsheet.shared.infra.log.Log;
import dev.broadsheet.shared.infra.view.Assets;
import dev.broadsheet.shared.infra.view.Pages;
import dev.broadsheet.shared.infra.view.TemplateFunction;
import dev.broadsheet.shared.infra.view.Templates;
import io.pebbletemplates.pebble.error.PebbleException;
import io.pebbletemplates.pebble.extension.escaper.SafeString;
import java.nio.file.Path;
import java.util.Map;

/**
 * The default theme, with each file that the owner has in place of the one of that name. The digest
 * is of the owner's files.
 */
public record Theme(Pages pages, String digest) {
  private static final String ASSETS = "assets";
  private static final String LOCALES = "locales";

  /** Reads, compiles and tries every template, which blocks. */
  public static Theme load(Path folder, PublicUrl publicUrl, ContentTypes types) {
    Folder bundled = Folder.bundled("theme");
    Folder own = Folder.onDisk(folder);
    Folder files = bundled.overriddenBy(own);
    own.contents().keySet().stream()
        .filter(
            name ->
                !isTemplate(name)
                    && !name.startsWith(ASSETS + "/")
                    && !name.startsWith(LOCALES + "/"))
        .forEach(
            name ->
                Log.SERVER
                    .logger()
                    .warn(
                        "{} is not used. Files that readers load belong in {}",
                        folder.resolve(name),
                        folder.resolve(ASSETS)));

    Assets assets = new Assets("/assets/", files.subfolder(ASSETS));
    Phrases phrases =
        new Phrases(folder.resolve(LOCALES), bundled.subfolder(LOCALES), own.subfolder(LOCALES));
    Map<String, TemplateFunction.Body> functions =
        Map.of(
            "t",
            (arguments, site) -> phrases.translate(site.locale(), arguments),
            "marked",
            (arguments, site) ->
                new SafeString(
                    SearchTerms.of(String.valueOf(arguments.get(arguments.size() - 1)))
                        .marked(arguments.get(0).toString())),
            "cardNeeds",
            (arguments, site) -> CardNeeds.of(arguments),
            "absolute",
            (arguments, site) ->
                AbsoluteLinks.in(
                    arguments.get(0).toString(),
                    publicUrl.resolve(
                        arguments.size() > 1 ? String.valueOf(arguments.get(1)) : "/")));
    try {
      Pages pages =
          new Pages(
              new Templates(files.only(Theme::isTemplate), assets, functions),
              assets,
              publicUrl,
              new SecurityHeaders()::of);
      // The bundled templates are checked by the tests.
      if (!own.contents().isEmpty()) {
        TrialRun.of(pages, types);
      }
      return new Theme(pages, own.digest());
    } catch (PebbleException e) {
      throw new CommandFailure(
          "The template "
              + folder.resolve(requireNonNullElse(e.getFileName(), ""))
              + " is broken"
              + (e.getLineNumber() == null ? "" : " at line " + e.getLineNumber())
              + ": "
              + e.getPebbleMessage());
    }
  }

  private static boolean isTemplate(String name) {
    return Templates.isTemplate(name) && !name.startsWith(ASSETS + "/");
  }
}
