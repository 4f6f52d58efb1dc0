# What an embed or a bookmark of an address should show.
x-order: 33

paths:
  /admin/links/describe:
    post:
      operationId: describeLink
      summary: Find the player of an address, or what a bookmark of it shows
      description: >-
        It fetches the page, its oEmbed reply and its picture, and never a private address. The
        picture is added to the library if the caller may upload. For a video on YouTube or Vimeo,
        nothing is fetched.
      tags: [Entries]
      x-access: write_entries
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [url]
              properties:
                url: { type: string, maxLength: 2000 }
                bookmark: { type: boolean, default: false, description: True looks for no player. }
      responses:
        "200":
          description: What the other site says. It is plain text, and not checked.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/LinkDescription" }
        default: { $ref: "#/components/responses/Problem" }

components:
  schemas:
    LinkDescription:
      type: object
      additionalProperties: false
      required: [url, title, description, publisher, image, player]
      properties:
        url: { type: string }
        title: { type: string }
        description: { type: string }
        publisher: { type: string }
        image: { type: string, nullable: true, description: The address of its picture in the library. }
        player:
          type: object
          nullable: true
          additionalProperties: false
          required: [url, width, height]
          description: What an iframe should show. Readers see it if its host is in `embedHosts`.
          properties:
            url: { type: string }
            width: { type: integer, description: 0 for one that fills the column at a fixed height. }
            height: { type: integer }

x-examples:
  describeLink.url: https://vimeo.com/123456
  bookmark: false
  LinkDescription.url: https://vimeo.com/123456
  LinkDescription.image: null
  player.url: https://player.vimeo.com/video/123456
  publisher: Vimeo
