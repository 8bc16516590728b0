from base64 import b64encode
from io import BytesIO

import pytest
from PIL import Image as Pillow

from exercises.models import StoredImage
from exercises.notation.richtext import block_html, inline_html
from exercises.pictures.images import MAX_BYTES, ImageError, clean_image
from exercises.storage.image_store import missing_images, store_image


def bitmap(kind, mode="RGB", size=(40, 20), **options):
    picture = Pillow.linear_gradient("L").resize(size).convert(mode)
    picture.save(written := BytesIO(), kind, **options)
    return written.getvalue()


def svg(inner, before=""):
    start = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink">'
    return f"{before}{start}{inner}</svg>".encode()


@pytest.mark.parametrize(
    ("content", "suffix"),
    [
        (bitmap("PNG"), "png"),
        (bitmap("PNG", "P", transparency=0), "png"),
        (bitmap("PNG", "I;16"), "png"),
        (bitmap("GIF", "P"), "png"),
        (bitmap("JPEG", progressive=True, comment=b"private"), "jpg"),
        (bitmap("JPEG", "CMYK"), "jpg"),
    ],
    ids=range(6),
)
def test_a_bitmap_keeps_its_pixels_and_nothing_else(content, suffix):
    image = clean_image(content + b"private")
    assert image.name.endswith(suffix)
    assert b"private" not in image.content
    assert Pillow.open(BytesIO(image.content)).size == (40, 20)
    assert clean_image(image.content) == image


def test_a_photo_is_turned_upright():
    exif = Pillow.Exif()
    exif[0x0112] = 6
    assert Pillow.open(BytesIO(clean_image(bitmap("JPEG", exif=exif)).content)).size == (20, 40)


def test_a_drawing_keeps_what_it_draws():
    picture = b64encode(bitmap("PNG")).decode()
    image = clean_image(
        svg(
            '<style>.a { fill: rgb(1, 2, 3) }</style><path id="p" d="M0 0L9 9" style="fill:url(#g)"/>'
            '<use xlink:href="#p" transform="rotate(9)"/>'
            '<text xml:space="preserve">F<tspan>A</tspan> &lt; 3</text>'
            f'<image xlink:href="data:image/png;base64,{picture}"/>',
            '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">',
        )
    )
    for kept in (
        "rgb(1, 2, 3) }",
        "M0 0L9 9",
        "url(#g)",
        'href="#p"',
        "rotate(9)",
        " &lt; 3",
        "data:image/png",
    ):
        assert kept in image.content.decode()
    assert clean_image(image.content) == image


@pytest.mark.parametrize(
    "inner",
    [
        "<script>unwanted()</script>",
        '<rect onload="unwanted"/>',
        "<foreignObject><p>unwanted</p></foreignObject>",
        '<a href="javascript:unwanted"><rect/></a>',
        '<image href="unwanted.png"/><use href="unwanted.svg#a"/>',
        '<image href="data:image/svg+xml;base64,unwanted"/>',
        '<rect fill="URL( unwanted.svg#a)" style="fill:u\\72l(unwanted);mask:image-set(\'unwanted\')"/>',
        '<style>@import "unwanted"; a { fill: red } b { fill: url(unwanted) }</style>',
        '<set attributeName="href" to="unwanted"/>',
    ],
)
def test_a_drawing_loses_what_runs_or_loads(inner):
    assert b"unwanted" not in clean_image(svg(inner)).content


COPIES = "".join(f'<g id="g{n + 1}">' + f'<use href="#g{n}"/>' * 10 + "</g>" for n in range(9))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"%PDF-1.7", "not a PNG, JPEG or SVG"),
        (b"", "not a PNG, JPEG or SVG"),
        (bitmap("PNG")[:60], "damaged"),
        (bitmap("PNG") + bytes(MAX_BYTES), "larger than 5 MB"),
        (b"GIF89a\x00\x20\x00\x20" + bitmap("GIF")[10:], "megapixels"),
        (svg("<text>&a;</text>", '<!DOCTYPE svg [<!ENTITY a "b">]>'), "entities"),
        (svg("<g>"), "not valid XML"),
        (svg("<g>" * 500 + "</g>" * 500), "nested too deep"),
        (svg(COPIES), "too many elements"),
    ],
    ids=range(9),
)
def test_a_refusal_names_its_cause(content, cause):
    with pytest.raises(ImageError, match=cause) as refusal:
        clean_image(content)
    assert refusal.value.message.de != refusal.value.message.en


def test_only_stored_images_are_loaded():
    image = clean_image(bitmap("PNG"))
    assert f'<img src="/images/{image.name}" alt="a &quot;rod&quot;"' in block_html(
        f'![a "rod"]({image.address})'
    )
    for address in ("https://example.org/a.png", "/account/", "images/../a.png", "data:image/png;base64,AA"):
        assert inline_html(f"![a <b>]({address})") == "a &lt;b&gt;"


def test_a_stored_image_is_served_in_a_sandbox(db, client):
    image = clean_image(svg("<rect/>"))
    assert missing_images(f"![]({image.address})") == [image.name]
    assert client.get(f"/{image.address}").status_code == 404
    assert store_image(svg("<rect/>")) == store_image(image) == image
    assert StoredImage.objects.count() == 1
    assert missing_images(f"![]({image.address})") == []
    response = client.get(f"/{image.address}")
    assert (response.content, response["Content-Type"]) == (image.content, "image/svg+xml")
    assert response["Content-Security-Policy"].startswith("sandbox; default-src 'none'")
