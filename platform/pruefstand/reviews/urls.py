from django.urls import path

from pruefstand.reviews.views import inspection, log, queue, sitting

app_name = "reviews"
urlpatterns = [
    path("", queue.overview, name="queue"),
    path("<int:pk>/", queue.review, name="review"),
    path("<int:pk>/proposals/", queue.proposals, name="proposals"),
    path("undo/", queue.undo_last, name="undo"),
    path("log/", log.log, name="log"),
    path("inspection/<int:pk>/", inspection.inspect, name="inspection"),
    path("sittings/<uuid:pk>/", sitting.detail, name="sitting"),
]
