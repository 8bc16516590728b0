from django.urls import path

from pruefstand.authoring.views import editor, exchange, library, next_term, pictures, problems, versions

app_name = "authoring"
urlpatterns = [
    path("", library.exercise_list, name="list"),
    path("new/", library.start, name="new"),
    path("next-term/", next_term.copy, name="next-term"),
    path("import/", exchange.upload, name="import"),
    path("export/", exchange.download, name="export"),
    path("images/", pictures.upload_image, name="image"),
    path("figures/", pictures.figures, name="figures"),
    path("vocabulary/", editor.words, name="vocabulary"),
    path("drafts/<int:pk>/", editor.editor, name="editor"),
    path("drafts/<int:pk>/text/", editor.text, name="text"),
    path("drafts/<int:pk>/preview/", editor.preview, name="preview"),
    path("drafts/<int:pk>/sheet/", pictures.sheet, name="sheet"),
    path("drafts/<int:pk>/state/", editor.change_state, name="draft-state"),
    path("<int:pk>/", library.detail, name="detail"),
    path("<int:pk>/state/", library.change_state, name="state"),
    path("<int:pk>/versions/", versions.history, name="history"),
    path("<int:pk>/regrade/", versions.regrade, name="regrade"),
    path("report/<uuid:pk>/", problems.report, name="report"),
    path("problems/<int:pk>/", problems.detail, name="problem"),
]
