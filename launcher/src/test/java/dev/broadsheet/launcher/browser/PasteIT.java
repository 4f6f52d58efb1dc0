package dev.broadsheet.launcher.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import dev.broadsheet.launcher.embed.OtherSite;
import dev.broadsheet.launcher.support.AdminTab;
import dev.broadsheet.launcher.support.Chromium;
import dev.broadsheet.launcher.support.Pictures;
import dev.broadsheet.launcher.support.TestSite;
import dev.broadsheet.shared.infra.net.Networks;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What other programs put on the clipboard, and what is stored of it. */
class PasteIT {
  @AutoClose
  private static final TestSite SITE =
      new TestSite(options -> options.privateNetworks = Networks.parse("127.0.0.1,::1"))
          .withAdmin();

  private static final String ICON = "/assets/icon.svg";

  @AutoClose private final Chromium chromium = new Chromium();
  private final AdminTab desk = AdminTab.open(chromium, SITE, new Browser.NewContextOptions());
  private final EditorPage editor = EditorPage.open(desk, SITE.writer(), "");

  private String pasted(String html) {
    return editor.paste(Map.of("text/html", html)).saved();
  }

  @Test
  void aPasteFromGoogleDocsKeepsItsMeaningAndLosesItsStyles() {
    assertThat(
            pasted(
                """
        <meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1"><h1 dir="ltr" style="line-height:1.38"><span style="font-size:20pt;font-weight:700">Head</span></h1><br>\
        <p dir="ltr"><span style="font-weight:400">Plain </span><span style="font-weight:700;font-style:italic">both</span><a href="https://example.com/" style="text-decoration:none"><span style="text-decoration:underline;color:#15c">link</span></a></p>\
        <ul><li dir="ltr" aria-level="1" style="font-weight:400"><p role="presentation"><span>item</span></p></li></ul></b><br class="Apple-interchange-newline">\
        """))
        .isEqualTo(
            "<h2>Head</h2>\n<p>Plain <strong><em>both</em></strong><a href=\"https://example.com/\">link</a></p>\n<ul><li>item</li></ul>");
  }

  @Test
  void aPasteFromWordGetsRealLists() {
    String item =
        "<p class=MsoListParagraph style='text-indent:-.25in;mso-list:l0 level%d lfo1'><![if !supportLists]><span style='font-family:Symbol'><span style='mso-list:Ignore'>%s<span>&nbsp;&nbsp;</span></span></span><![endif]>%s<o:p></o:p></p>\n";
    assertThat(
            pasted(
                "<html><head><style><!-- p.MsoNormal {margin:0} --></style></head><body><p class=MsoNormal><b>Bold</b> text<o:p></o:p></p><p class=MsoNormal><o:p>&nbsp;</o:p></p>"
                    + item.formatted(1, "1.", "one")
                    + item.formatted(2, "·", "inner")
                    + item.formatted(1, "2.", "two")
                    + "</body></html>"))
        .isEqualTo(
            "<p><strong>Bold</strong> text</p>\n<ol><li>one<ul><li>inner</li></ul></li><li>two</li></ol>");
  }

  @Test
  void wordsCommentsHiddenTextAndDeletionsStayOutAndItsFootnotesComeAlong() {
    assertThat(
            pasted(
                """
                <style>span.ToSelf {mso-style-name:Aside; display:none}</style>
                <p class=MsoNormal>It <a style='mso-comment-reference:A_1'>sails</a><span class=MsoCommentReference><a
                class=msocomanchor href="#_msocom_1" name="_msoanchor_1">[A1]</a><span style='mso-special-character:
                comment'>&nbsp;</span></span> <span class=msoDel><del>never</del></span><span class=msoIns><ins>daily</ins></span><span
                style='display:none;mso-hide:all'> in secret</span><span class=ToSelf> check</span>.<a
                href="#_ftn1" name="_ftnref1"><span class=MsoFootnoteReference>[1]</span></a></p>
                <div style='mso-element:footnote-list'><br clear=all><hr><div style='mso-element:footnote' id=ftn1><p><a
                href="#_ftnref1" name="_ftn1">[1]</a> In <b>summer</b>.</p></div></div>
                <div style='mso-element:comment-list'><p class=MsoCommentText>Who says?</p></div>
                """))
        .isEqualTo(
            """
            <p>It sails daily.<sup class="footnote-ref"><a href="#note-1" id="note-1-mark">1</a></sup></p>
            <section class="footnotes"><ol><li id="note-1">In <strong>summer</strong>. \
            <a href="#note-1-mark" class="footnote-backref" aria-label="Back to reference 1">↩</a></li></ol></section>""");
  }

  @Test
  void picturesAreUploadedFromTheirBytesAndOneWithoutSaysSo() {
    byte[] inRtf = Pictures.encode(Pictures.stored(40, 20, 1, BufferedImage.TYPE_INT_RGB), "png");
    String rtf =
        "{\\rtf1 {\\*\\shppict{\\pict{\\*\\picprop{\\sp{\\sn a}{\\sv 1}}}\\pngblip{\\*\\blipuid abcd}%s}}{\\nonshppict{\\pict\\wmetafile8 00}}{\\pict\\emfblip 01}}"
            .formatted(HexFormat.of().formatHex(inRtf));
    String html =
        "<p>Before<img src='file:///C:/a.png' alt='One'>after</p><p><img src='file:///C:/b.png'></p><p><img src='data:image/jpeg;base64,%s'></p>"
            .formatted(Base64.getEncoder().encodeToString(Pictures.photo(30, 20, 1)));
    editor
        .paste(Map.of("text/html", html, "text/rtf", rtf, "text/plain", "Before after"))
        .waitFor("img[src$='.png']")
        .waitFor("img[src$='.jpg']");
    desk.sees(".card-hint", "the clipboard did not have it");

    assertThat(editor.saved().replaceAll("/media/\\w+", ""))
        .isEqualTo(
            """
            <p>Before</p>
            <figure><img src="/pasted.png" alt="One"></figure>
            <p>after</p>
            <figure class="card-missing"><img></figure>
            <figure><img src="/pasted.jpg"></figure>""");
  }

  @Test
  void aFigureKeepsAllThatIsInIt() {
    assertThat(
            pasted(
                    """
                    <figure><table><tr><td>Ferry <img src="ICON"></td><td>Late</td></tr></table></figure>
                    <figure><a href="/big"><img src="ICON"></a><p>Archive</p><figcaption>Quay</figcaption></figure>
                    <figure><img src="ICON"><img src="ICON"><figcaption>Two</figcaption></figure>
                    <video controls><source src="/a.mp4"></video><iframe src="https://maps.example/1"></iframe>
                    """
                        .replace("ICON", ICON))
                .replace(ICON, "ICON"))
        .isEqualTo(
            """
            <figure><table><tbody><tr><td>Ferry <img src="ICON"></td><td>Late</td></tr></tbody></table></figure>
            <figure><a href="/big"><img src="ICON"></a><figcaption>Quay</figcaption></figure>
            <p>Archive</p>
            <figure><img src="ICON"></figure>
            <figure><img src="ICON"></figure>
            <p>Two</p>
            <figure><video src="/a.mp4" controls=""><a href="/a.mp4">a.mp4</a></video></figure>
            <figure class="card-embed"><iframe src="https://maps.example/1"></iframe><p><a href="https://maps.example/1">https://maps.example/1</a></p></figure>""");
  }

  @Test
  void markdownIsConvertedAndOtherTextStaysAsItIs() {
    editor
        .paste(Map.of("text/plain", "# Tides\n\n- **high**\n- \\(x_1\\)\n\nEnd"))
        .waitFor(".ProseMirror h2");
    editor.type("\n").paste(Map.of("text/plain", "2 * 3 * 4 costs $5 in my_file_name"));

    assertThat(editor.saved())
        .isEqualTo(
            """
            <h2>Tides</h2>
            <ul><li><strong>high</strong></li><li><span class="card-math">x_1</span></li></ul>
            <p>End</p>
            <p>2 * 3 * 4 costs $5 in my_file_name</p>""");
  }

  @Test
  void anAddressOnItsOwnLineBecomesACardOrStaysALink() {
    try (OtherSite other = new OtherSite()) {
      editor
          .paste(Map.of("text/plain", other.page("/news", "<title>News</title>")))
          .waitFor(".card-bookmark");
      editor.paste(Map.of("text/plain", other.url("/gone")));
      desk.sees("#notice", "answered 404. It stays a link.");

      assertThat(editor.saved().replace(other.host(), "HOST"))
          .isEqualTo(
              """
              <figure class="card-bookmark"><p><a href="http://HOST/news">News</a></p><p><small>HOST</small></p></figure>
              <p><a href="http://HOST/gone">http://HOST/gone</a></p>""");
    }
  }
}
