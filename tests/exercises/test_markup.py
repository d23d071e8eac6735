"""An exercise's Markdown as HTML."""

import pytest

from rcbook.exercises.markup import to_html


@pytest.mark.parametrize(
    "markdown, html",
    [
        ("*b* **c** `d*e*` 2 * 3 * 4", "<p><em>b</em> <strong>c</strong> <code>d*e*</code> 2 * 3 * 4</p>"),
        (r"$f_c*g*h_{0} < 1$ costs \$6", r'<p><span class="math">\(f_c*g*h_{0} &lt; 1\)</span> costs $6</p>'),
        ("It is\n\n$$\na < b\n$$\n\nso.", r'<p>It is</p><div class="math">\[a &lt; b\]</div><p>so.</p>'),
        ("It is $$a$$ so.", r'<p>It is <div class="math">\[a\]</div> so.</p>'),
        ("Find:\n- a\n- b", "<p>Find:</p><ul><li>a</li><li>b</li></ul>"),
        ("| a |\n|---|\n| 2 |", "<table><thead><tr><th>a</th></tr></thead><tbody><tr><td>2</td></tr></tbody></table>"),
        ("", ""),
    ],
)
def test_markdown_and_maths(markdown, html):
    assert to_html(markdown).replace("\n", "") == html


@pytest.mark.parametrize(
    "text", ["<b>x</b>", "<script>\nx\n</script>", "![x](x.png)", "[x](x.html)", "<https://x.test>", "[x]: x.html"]
)
def test_html_links_and_pictures_stay_text(text):
    assert to_html(text) == "<p>" + text.replace("<", "&lt;").replace(">", "&gt;") + "</p>"
