package dev.broadsheet.transfer.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import dev.broadsheet.api.render.Markdown;
import dev.broadsheet.transfer.source.SourceEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DialectsTest {
  private static final String JEKYLL = "== _config.yml\ntitle: Old\n== _posts/2021-03-04-a.md";
  private static final String HUGO = "== hugo.toml\ntitle = 'Old'\n== content/posts/a.md";
  private static final String ZOLA =
      "== config.toml\nbase_url = 'https://z.example'\n== content/a.md";
  private static final String HEXO = "== _config.yml\ntitle: Old\n== source/_posts/a.md";
  private static final String PELICAN = "== pelicanconf.py\n== content/a.md";
  private static final String DOCUSAURUS = "== docusaurus.config.js\n== blog/a.md";
  private static final String MDX = "== a.mdx";

  @TempDir Path folder;

  private SourceEntry.Content content(ReadSite site) {
    return site.items().get(0).content().get();
  }

  private ReadSite read(String site, String text) throws IOException {
    return ReadSite.of(folder, site + "\n---\ntitle: A title\ndate: 2021-03-04\n---\n" + text);
  }

  private static String[] row(String... cells) {
    return cells;
  }

  static Stream<String[]> shown() {
    return Stream.of(
        row(
            HEXO,
            "![a](b.png =100x) ![c](d.png \"E\" =10x20)",
            "<p><img src=\"b.png\" alt=\"a\" /> <img src=\"d.png\" alt=\"c\" title=\"E\" /></p>"),
        row(
            HUGO,
            "{{< admonition quote \"Mind\" >}}A{{< /admonition >}}",
            "<blockquote><p><strong>Mind</strong></p><p>A</p></blockquote>"),
        row(
            DOCUSAURUS,
            "Run:\n```js title=\"a b.js\" {1}\nx\n```\n\n- ```sh:bin/c\n  y\n  ```",
            "<p>Run:</p><p><code>a b.js</code></p><pre><code class=\"language-js\">x</code></pre><ul><li><code>bin/c</code><pre><code class=\"language-sh\">y</code></pre></li></ul>"),
        row(
            HEXO,
            "``` js The tide mark:1\nx\n```\n\n```js line_number:false\ny\n```",
            "<p><code>The tide</code></p><pre><code class=\"language-js\">x</code></pre><pre><code class=\"language-js\">y</code></pre>"),
        row(
            JEKYLL,
            "{::options parse_block_html=\"true\" /}\n\n<div>\n![a](b c.png \"D e\")\n</div>",
            "<div><p><img src=\"b%20c.png\" alt=\"a\" title=\"D e\" /></p></div>"),
        row(
            PELICAN,
            "#One\n\n<span id=b />\n## Two ##",
            "<h1 id=\"one\">One</h1><span id=b /><h2 id=\"two\">Two</h2>"),
        row(
            "== package.json\n{\"@11ty/eleventy\": \"3\", \"markdown-it-mark\": \"4\"}\n== a.md",
            "==High *tide*== if a == b or c==d",
            "<p><mark>High <em>tide</em></mark> if a == b or c==d</p>"),
        row(
            HUGO,
            "{{< link href=\"https://a.example/\" content=\"The tides\" card=true >}}",
            "<p><a href=\"https://a.example/\">The tides</a></p>"),
        row(
            ZOLA,
            "{{ video(url=\"https://www.youtube.com/embed/abcdefg\") }}",
            "<iframe src=\"https://www.youtube-nocookie.com/embed/abcdefg\"></iframe>"),
        row(
            HUGO,
            "{{< figure src=\"a.png\" link=\"/big\" caption=\"By [Ana](/ana), “so”\" attr=\"Photo: Ben\" >}}\n*Next*",
            "<figure><a href=\"/big\"><img src=\"a.png\" alt=\"\"></a><figcaption>By <a href=\"/ana\">Ana</a>, “so”<br>Photo: Ben</figcaption></figure><p><em>Next</em></p>"),
        row(
            HUGO,
            "{{< figure\n    src=\"a.png\"\n    caption=`A <b>buoy</b>`\n>}}",
            "<figure><img src=\"a.png\" alt=\"\"><figcaption>A <b>buoy</b></figcaption></figure>"),
        row(
            HUGO,
            "{{< admonition tip \"Mind\" >}}\nA\n\n```\n{{</* b */>}}\n```\n{{< /admonition >}}",
            "<blockquote><p><strong>Mind</strong></p><p>A</p><pre><code>{{&lt; b &gt;}}</code></pre></blockquote>"),
        row(
            HUGO,
            "Term\n: Its *meaning*\n\n> [!NOTE]\n> Wet",
            "<dl><dt>Term</dt><dd>Its <em>meaning</em></dd></dl><blockquote><p><strong>Note</strong></p><p>Wet</p></blockquote>"),
        row(
            HUGO,
            "Term\n:   One\n\n    *Two*",
            "<dl><dt>Term</dt><dd><p>One</p><p><em>Two</em></p></dd></dl>"),
        row(
            ZOLA,
            "{% quote(author=\"Ana\") %}\nA {{ youtube(id=\"abcdefg\") }}\n{% end %}",
            "<blockquote><p>A <iframe src=\"https://www.youtube-nocookie.com/embed/abcdefg\"></iframe></p><p>— Ana</p></blockquote>"),
        row(
            JEKYLL,
            "* TOC\n{:toc}\n\n<details markdown=\"1\">\n<summary>More</summary>\nSome **bold** text.\n</details>\n\n| a | b |\n| c | d |",
            "<details><summary>More</summary><p>Some <strong>bold</strong> text.</p></details><table><tr><td>a</td><td>b</td></tr><tr><td>c</td><td>d</td></tr></table>"),
        row(
            JEKYLL,
            "##Fees\n{: #cost .wide}\n\n[a](b c.pdf){:target=\"_blank\"}",
            "<h2 id=\"cost\">Fees</h2><p><a href=\"b%20c.pdf\">a</a></p>"),
        row(
            JEKYLL,
            "1. Run\n   {% highlight c %}\n   if (a)\n     b;\n   {% endhighlight %}\n2. Stop",
            "<ol><li><p>Run</p><pre><code class=\"language-c\">if (a)  b;</code></pre></li><li><p>Stop</p></li></ol>"),
        row(
            JEKYLL,
            "<div>\n\n    <p>A</p>\n</div>\n*B* {{ page.title }} {{ '/c' | relative_url }}",
            "<div>    <p>A</p></div><p><em>B</em> A title /c</p>"),
        row(
            JEKYLL,
            "{% capture tip %}\n*A*\n{% endcapture %}\n<div>{{ tip | markdownify }}</div>",
            "<div><p><em>A</em></p></div>"),
        row(
            "== source/downloads/code/a.py\nb < 1\n" + HEXO,
            "{% include_code lang:python a.py %}",
            "<p>a.py</p><pre><code class=\"language-python\">b &lt; 1</code></pre>"),
        row(
            "== _includes/note.md\n*Wet*\n" + JEKYLL,
            "{% include note.md %}",
            "<p><em>Wet</em></p>"),
        row(
            HEXO,
            "A\n      ```c\n      a;\n        b;\n      ```\nB",
            "<p>A</p><pre><code class=\"language-c\">a;  b;</code></pre><p>B</p>"),
        row(
            HEXO,
            "First\nSecond\n\n- a\n- b",
            "<p>First<br />Second</p><ul><li>a</li><li>b</li></ul>"),
        row(
            HEXO,
            "{% note warning %}\nA {% post_link a %}\n{% endnote %}\n{% asset_img b.png A buoy %}",
            "<blockquote><p><strong>Warning</strong></p><p>A <a href=\"@/a\">A title</a></p></blockquote><figure><img src=\"b.png\" alt=\"A buoy\"><figcaption>A buoy</figcaption></figure>"),
        row(
            HEXO,
            "{% codeblock Its title lang:js %}\n{{ a }}\n{% endcodeblock %}",
            "<p>Its title</p><pre><code class=\"language-js\">{{ a }}</code></pre>"),
        row(
            PELICAN,
            "![A]({static}/a.png) [b](|filename|b.md)\n\n    :::python\n    a < 1\n\n!!! note\n    Wet",
            "<p><img src=\"/a.png\" alt=\"A\" /> <a href=\"b.md\">b</a></p><pre><code class=\"language-python\">a &lt; 1</code></pre><blockquote><p><strong>Note</strong></p><p>Wet</p></blockquote>"),
        row(
            DOCUSAURUS,
            ":::note\nClosed.\n\n::::tip[Or]\nSwim.\n::::\n:::",
            "<blockquote><p><strong>Note</strong></p><p>Closed.</p><blockquote><p><strong>Or</strong></p><p>Swim.</p></blockquote></blockquote>"),
        row(
            DOCUSAURUS,
            "import Tabs from '@theme/Tabs';\n\n<Tabs values={[{a: 1}]}>\n  <TabItem value=\"a\" label=\"One\">\n    ```js\n    <B>{c}</B>\n    ```\n  </TabItem>\n</Tabs>",
            "<p><strong>One</strong></p><pre><code class=\"language-js\">&lt;B&gt;{c}&lt;/B&gt;</code></pre>"),
        row(
            MDX,
            "<div className=\"grid\" style={{a: 1}}>\n  <div>\n    ![Mast](m.png)\n    A **bold**.\n  </div>\n</div>",
            "<div class=\"grid\"><div><p><img src=\"m.png\" alt=\"Mast\" />A <strong>bold</strong>.</p></div></div>"),
        row(
            MDX,
            "import pier from './pier.png'\n\n<Image src={pier} alt=\"Pier\" />",
            "<figure><img src=\"./pier.png\" alt=\"Pier\"></figure>"));
  }

  @ParameterizedTest
  @MethodSource("shown")
  void aTextIsShownAsOnTheOldSite(String site, String text, String html) throws IOException {
    assertThat(Markdown.toHtml(content(read(site, text)).body()).replace("\n", "")).isEqualTo(html);
  }

  static Stream<String[]> reported() {
    return Stream.of(
        row(
            HUGO,
            "{{< chart\n  a=\"b\" >}}",
            "{{< chart\n  a=\"b\" >}}",
            "chart was not converted"),
        row(ZOLA, "{{ chart(a=1) }}", "{{ chart(a=1) }}", "chart was not converted"),
        row(
            JEKYLL,
            "{% include\n  ad.html %}",
            "{% include\n  ad.html %}",
            "include ad.html was not converted"),
        row(JEKYLL, "A{% comment %}B{% endcomment %}", "A", "comment"),
        row(MDX, "<Chart data={{a: [1]}}>Tides</Chart>", "Tides", "Chart was left out"),
        row(
            ZOLA,
            "{{ figure(src=\"a.png\", thanks=\"Drawn by Ana\") }}",
            "<figure><img src=\"a.png\" alt=\"\"></figure>",
            "thanks of figure"),
        row(JEKYLL, "Ahoy :anchor:", "Ahoy :anchor:", "emoji"),
        row(HUGO, "See [[High tide]].", "See [[High tide]].", "[[name]]"),
        row(MDX, "It is {props.year}.", "It is {props.year}.", "expression"));
  }

  @ParameterizedTest
  @MethodSource("reported")
  void whatIsLeftRawOrDroppedIsReported(String files, String text, String body, String warning)
      throws IOException {
    ReadSite site = read(files, text);
    assertThat(content(site).body()).isEqualTo(body);
    assertThat(site.warnings()).contains(warning);
  }

  @Test
  void aTitleLosesItsEntities() throws IOException {
    ReadSite site =
        ReadSite.of(folder, JEKYLL + "\n---\ntitle: Q&A&#58; ebb &amp; flow\n---\nText.");
    assertThat(content(site).title()).isEqualTo("Q&A: ebb & flow");
  }

  static Stream<String> sites() {
    return Stream.of(JEKYLL, HUGO, ZOLA, HEXO, PELICAN, DOCUSAURUS, MDX);
  }

  @ParameterizedTest
  @MethodSource("sites")
  void codeAndPricesAreLeftAlone(String files) throws IOException {
    String text =
        "From $5 to $10: `{{< youtube abcdefg >}} {: .a} <B>`\n\n````md\n```\n{% highlight a %}\n{% comment %}b{% endcomment %}\n{% endhighlight %}\n\n| a | b |\n\n:::note\n##c $$x^2$$ [d]({static}/e f)\n:::\nimport a from 'b'\nexport const c = 1\n```\n````";
    ReadSite site = read(files, text);
    assertThat(content(site).body()).isEqualTo(text);
    assertThat(site.warnings()).doesNotContain("template tag", "math", "left out");
  }

  static Stream<Arguments> formulas() {
    return Stream.of(
        Arguments.of("$$\na \\\\ {{b}}\n$$", "$$\na \\\\ {{b}}\n$$"),
        Arguments.of("$$\na\n\nb\n$$", "$$\na\nb\n$$"),
        Arguments.of(
            "Then $x^*_i + y^*_j$ and $\\{1\\}$ and \\(z\\).",
            "Then \\(x^*_i + y^*_j\\) and \\(\\{1\\}\\) and \\(z\\)."),
        Arguments.of("So \\\\(a\\_i\\\\), \\[b^2\\]", "So \\(a_i\\), $$b^2$$"),
        Arguments.of(
            "\\begin{align}\na &= b\n\\end{align}", "$$\n\\begin{align}\na &= b\n\\end{align}\n$$"),
        Arguments.of("From $5 to $10, or $HOME/$USER", "From $5 to $10, or $HOME/$USER"),
        Arguments.of(
            "Set $JAVA_HOME/bin:$PATH, $_GET/$_POST or $this->x=$y.",
            "Set $JAVA_HOME/bin:$PATH, $_GET/$_POST or $this->x=$y."),
        Arguments.of(
            "Let $n$ be $E[X](t)^2$ or $a <b \\cdot c$, in $A_B/$C.",
            "Let \\(n\\) be \\(E[X](t)^2\\) or \\(a <b \\cdot c\\), in $A_B/$C."),
        Arguments.of("- $$\na \\\\\nb\n$$.", "- $$\n  a \\\\\n  b\n  $$."),
        Arguments.of(
            "<p title=\"a\">The $$\\alpha$$.</p>\n\n$$b$$",
            "<p title=\"a\">The <span class=\"card-math\">&#92;alpha</span>.</p>\n\n$$b$$"),
        Arguments.of(
            "<font size=2>\n\\(a_i\\)</font>",
            "<font size=2>\n<span class=\"card-math\">a&#95;i</span></font>"),
        Arguments.of("A pier \\(the old one\\)", "A pier (the old one)"),
        Arguments.of(
            "Code:\n\n    sed 's/\\(word\\)/$a_b$/'", "Code:\n\n    sed 's/\\(word\\)/$a_b$/'"));
  }

  @ParameterizedTest
  @MethodSource("formulas")
  void formulasGetThisSitesMarksAndNothingElseDoes(String text, String body) throws IOException {
    assertThat(content(read(JEKYLL, text)).body()).isEqualTo(body);
  }
}
