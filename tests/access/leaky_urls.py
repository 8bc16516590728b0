"""Views with the faults that the route test must find."""

from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import path

from pruefstand import urls
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Course, Membership, Role


@course_view(Role.TUTOR)
def peek(request, membership, pk):
    return HttpResponse(str(get_object_or_404(Membership, pk=pk)))


def late_guard(request, course_id):
    Course.objects.filter(pk=course_id).update(title="Changed")
    return course_view(Role.INSTRUCTOR)(lambda *_: HttpResponse())(request, course_id)


urlpatterns = [
    path("peek/<int:course_id>/<int:pk>/", peek, name="peek"),
    path("late/<int:course_id>/", late_guard, name="late-guard"),
    path("unguarded/", lambda request: HttpResponse("The key"), name="unguarded"),
    *urls.urlpatterns,
]
